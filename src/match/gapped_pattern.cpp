#include "match/gapped_pattern.hpp"

#include <algorithm>
#include <numeric>

namespace zedmer {
namespace {

// Counts, for positions that only increase, the bases from a first position on that a plane leaves out.
class MissCounter {
public:
    MissCounter(const Word* plane, std::uint32_t first) : plane_(plane), position_(first) {}

    std::int32_t misses_before(std::uint32_t position) {
        misses_ += static_cast<std::int32_t>(position - position_ - count_bits(plane_, position_, position));
        position_ = position;
        return misses_;
    }

private:
    const Word* plane_;
    std::uint32_t position_;
    std::int32_t misses_ = 0;
};

// Just past the `count`-th base of the range that a plane leaves out; the range's end if there are fewer.
std::uint32_t after_misses(const Word* plane, Range range, std::uint32_t count) {
    for (std::uint32_t position = range.begin; position < range.end; position += word_bits) {
        for (Word misses = ~word_at(plane, position); misses != 0; misses &= misses - 1) {
            if (--count == 0)
                return std::min<std::uint32_t>(range.end, position + std::countr_zero(misses) + 1);
        }
    }
    return range.end;
}

// Below this many starts, checking each costs less than setting up the vector filter.
constexpr std::uint32_t starts_worth_filtering = 12;

}  // namespace

GappedPattern::GappedPattern(PatternView pattern, unsigned mismatches)
    : shortest_(static_cast<std::uint32_t>(shortest_length(pattern))),
      longest_(static_cast<std::uint32_t>(pattern.size())),
      mismatches_(mismatches) {
    Position repeated{any_base, false, true};
    for (auto next = pattern.begin(); next != pattern.end();) {
        if (next->is_optional) repeated = *next;
        const auto part_begin = std::find_if(next, pattern.end(), [&](Position p) { return p != repeated; });
        const auto most = static_cast<std::uint32_t>(part_begin - next);
        next = std::find_if(part_begin, pattern.end(), [](Position p) { return p.is_optional; });
        const PatternView part(part_begin, next);
        links_.push_back({repeated, most, part, {}, StartFilter(part, mismatches)});
        append_pattern_words(part, links_.back().part_words);
    }
}

// From the last link to the first, a place is kept if one that was kept for the next link is within reach.
void GappedPattern::prune(Text& text, std::vector<std::uint32_t>& starts) const {
    if (starts.empty()) return;
    const Range all{starts.front(), starts.back() + longest_ + 1};
    if (starts.size() * (longest_ - shortest_) < 8 * std::size_t{all.size()}) return;
    std::vector<std::uint32_t> kept;
    const auto keep_within_reach = [&](std::vector<std::uint32_t>& places, std::size_t part_size,
                                       std::uint32_t most) {
        auto later = kept.begin();
        std::erase_if(places, [&](std::uint32_t place) {
            while (later != kept.end() && *later < place + part_size) ++later;
            return later == kept.end() || *later > place + part_size + most;
        });
    };
    for (std::size_t i = links_.size(); i-- > 0;) {
        const auto passed = links_[i].part_filter.apply(text, text.fitting(all, links_[i].part.size()));
        std::vector<std::uint32_t> places(passed.begin(), passed.end());
        if (i + 1 < links_.size()) keep_within_reach(places, links_[i].part.size(), links_[i + 1].most);
        kept = std::move(places);
        if (kept.empty()) break;
    }
    keep_within_reach(starts, 0, links_.front().most);
}

// For each place where the fixed part can start, the best earlier ending within the repeat's reach is the
// minimum over a sliding window. Costs are kept less the repeat's misses so far, so that they stay
// comparable.
void GappedPattern::follow(const Link& link, Text& text, const Endings& before, Endings& after) const {
    after.clear();
    if (before.empty()) return;
    const std::uint32_t first = before.front().position;
    const Word* const plane = text.plane_of(link.repeated.bases);
    Range places = text.fitting({first, before.back().position + link.most + 1}, link.part.size());
    places.end = after_misses(plane, {std::min(before.back().position, places.end), places.end},
                              link.repeated.is_protected ? 1 : mismatches_ + 1);
    std::span<const std::uint32_t> candidates;
    if (places.size() >= starts_worth_filtering) {
        candidates = link.part_filter.apply(text, places);
    } else {
        std::uint32_t* const all = text.room_for_starts(places.size());
        std::iota(all, all + places.size(), places.begin);
        candidates = {all, places.size()};
    }

    struct Entrant {
        std::uint32_t index;
        std::int32_t misses_before;
        std::int32_t cost;
    };
    thread_local std::vector<Entrant> window;
    window.clear();
    std::size_t oldest = 0;
    std::uint32_t next = 0;
    MissCounter at_endings(plane, first);
    MissCounter at_places(plane, first);
    for (const std::uint32_t place : candidates) {
        const unsigned in_part = count_mismatches(link.part_words, text.bases(), place, mismatches_);
        if (in_part > mismatches_) continue;
        for (; next < before.size() && before[next].position <= place; ++next) {
            const std::int32_t misses = at_endings.misses_before(before[next].position);
            const std::int32_t cost = static_cast<std::int32_t>(before[next].mismatches) - misses;
            while (window.size() > oldest && window.back().cost >= cost) window.pop_back();
            window.push_back({next, misses, cost});
        }
        const std::int32_t misses = at_places.misses_before(place);
        const auto is_out_of_reach = [&](const Entrant& entrant) {
            return before[entrant.index].position + link.most < place ||
                   (link.repeated.is_protected && entrant.misses_before != misses);
        };
        while (oldest < window.size() && is_out_of_reach(window[oldest])) ++oldest;
        if (oldest == window.size()) continue;
        const std::uint32_t total = window[oldest].cost + misses + in_part;
        const auto end = static_cast<std::uint32_t>(place + link.part.size());
        if (total <= mismatches_) after.push_back({end, total, window[oldest].index});
    }
}

const GappedPattern::Endings& GappedPattern::match_from(Text& text, std::uint32_t start,
                                                        std::vector<Endings>& endings) const {
    endings.resize(2);
    endings[1].assign(1, {start, 0, 0});
    for (const Link& link : links_) {
        endings[0].swap(endings[1]);
        follow(link, text, endings[0], endings[1]);
        if (endings[1].empty()) break;
    }
    return endings[1];
}

Pattern GappedPattern::spelled_for(Text& text) const {
    std::vector<Endings> endings(links_.size() + 1);
    endings[0].push_back({0, 0, 0});
    for (std::size_t i = 0; i < links_.size(); ++i) follow(links_[i], text, endings[i], endings[i + 1]);
    if (endings.back().empty() || endings.back().back().position != text.bases().size()) return {};
    Pattern spelled(text.bases().size());
    const Ending* ending = &endings.back().back();
    for (std::size_t i = links_.size(); i-- > 0;) {
        const Ending* const previous = &endings[i][ending->previous];
        const auto part = spelled.begin() + ending->position - links_[i].part.size();
        std::copy(links_[i].part.begin(), links_[i].part.end(), part);
        std::fill(spelled.begin() + previous->position, part, links_[i].repeated);
        ending = previous;
    }
    return spelled;
}

}  // namespace zedmer
