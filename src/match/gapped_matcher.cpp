#include "match/gapped_matcher.hpp"

#include <algorithm>

#include "motif/chance.hpp"

namespace zedmer {
namespace {

constexpr std::size_t anchor_budget = std::size_t{1} << 17;

// Choosing an anchor needs only a rough rarity, and very long parts would make the exact one slow.
constexpr std::size_t longest_rated_part = 512;

}  // namespace

GappedMatcher::Entry::Entry(const PatternSearch& search, unsigned mismatches)
    : target(search.target), pattern(search.pattern, mismatches) {
    std::uint32_t fixed_before = 0;
    std::uint32_t optional_before = 0;
    for (const GappedPattern::Link& link : pattern.links()) {
        optional_before += link.most;
        const PatternView rated = link.part.first(std::min(longest_rated_part, link.part.size()));
        if (const double share = expected_hits(rated, mismatches, uniform_composition);
            share < anchor_share) {
            anchor = link.part;
            anchor_share = share;
            nearest = fixed_before;
            farthest = fixed_before + optional_before;
        }
        fixed_before += link.part.size();
    }
}

double GappedMatcher::cost_of(const PatternSearch& search, unsigned mismatches) {
    constexpr double cost_of_a_try = 150;
    return Entry(search, mismatches).anchor_share * cost_of_a_try;
}

GappedMatcher::GappedMatcher(std::span<const PatternSearch> searches, unsigned mismatches,
                             const PlanAnchors& plan_anchors) {
    std::vector<PatternSearch> anchors;
    entries_.reserve(searches.size());
    for (const PatternSearch& search : searches) {
        const auto index = static_cast<std::uint32_t>(entries_.size());
        const Entry& entry = entries_.emplace_back(search, mismatches);
        farthest_ = std::max(farthest_, entry.farthest);
        if (entry.anchor.empty()) {
            unanchored_.push_back(index);
        } else {
            anchors.push_back({{index, search.target.is_minus()}, entry.anchor});
        }
    }
    anchors_ = plan_anchors(anchors);
}

void GappedMatcher::add_starts(const Entry& entry, Text& text, Range allowed,
                               std::vector<std::uint32_t>& starts) {
    const GappedPattern::Link& first = entry.pattern.links().front();
    if (allowed.size() == 1 || first.most > 0) {
        for (std::uint32_t start = allowed.begin; start < allowed.end; ++start) starts.push_back(start);
    } else {
        const auto passed = first.part_filter.apply(text, text.fitting(allowed, first.part.size()));
        starts.insert(starts.end(), passed.begin(), passed.end());
    }
}

void GappedMatcher::try_starts(const Entry& entry, Text& text, std::vector<std::uint32_t>& starts,
                               HitList& found) {
    thread_local std::vector<GappedPattern::Endings> endings;
    entry.pattern.prune(text, starts);
    for (const std::uint32_t start : starts) {
        if (found.is_over_budget()) break;
        for (const GappedPattern::Ending& ending : entry.pattern.match_from(text, start, endings)) {
            found.add(start, ending.position - start, entry.target, ending.mismatches);
        }
    }
    starts.clear();
}

void GappedMatcher::find(Text& text, Range starts, HitList& found) const {
    std::vector<std::uint32_t> candidates;
    for (const std::uint32_t index : unanchored_) {
        add_starts(entries_[index], text, starts, candidates);
        try_starts(entries_[index], text, candidates, found);
    }

    // Anchors come in order within each pattern, so this is all it takes to try no start twice.
    std::vector<std::uint32_t> tried_until(entries_.size(), starts.begin);
    const Range places = text.fitting({starts.begin, starts.end + farthest_}, 1);
    HitList anchors;
    for (std::uint32_t begin = places.begin, step = places.size();
         begin < places.end && !found.is_over_budget();) {
        const Range slice{begin, std::min(places.end, begin + step)};
        anchors.hits.clear();
        anchors.budget = slice.size() > 1 ? anchor_budget : HitList{}.budget;
        anchors_->find(text, slice, anchors);
        if (anchors.is_over_budget()) {
            step = slice.size() / 2;
            continue;
        }
        begin = slice.end;
        const auto by_pattern = [](const ChunkHit& a, const ChunkHit& b) {
            return std::pair(a.target.id(), a.start) < std::pair(b.target.id(), b.start);
        };
        if (!std::is_sorted(anchors.hits.begin(), anchors.hits.end(), by_pattern)) {
            std::sort(anchors.hits.begin(), anchors.hits.end(), by_pattern);
        }
        for (const ChunkHit& anchor : anchors.hits) {
            const Entry& entry = entries_[anchor.target.motif()];
            std::uint32_t& until = tried_until[anchor.target.motif()];
            const Range allowed{
                std::max(until, anchor.start - std::min(anchor.start, entry.farthest)),
                std::min(starts.end, anchor.start + 1 - std::min(anchor.start + 1, entry.nearest))};
            if (allowed.begin < allowed.end) {
                add_starts(entry, text, allowed, candidates);
                until = allowed.end;
            }
            const bool is_patterns_last =
                &anchor == &anchors.hits.back() || (&anchor)[1].target != anchor.target;
            if (is_patterns_last) try_starts(entry, text, candidates, found);
        }
    }
}

}  // namespace zedmer
