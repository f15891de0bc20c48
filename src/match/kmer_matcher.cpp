#include "match/kmer_matcher.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace zedmer {
namespace {

constexpr std::uint32_t kmer_tile = 1024;
constexpr std::size_t entries_a_copy = 4;
constexpr std::array<std::uint16_t, 256> no_deficits{};

template <class Visit>
void for_each_kmer(const KmerMatcher::Core& core, Visit visit) {
    const std::size_t step = std::size_t{1} << 2 * core.columns.size();
    for (const auto& fit : core.fits) {
        for (std::size_t kmer = fit.kmer; kmer < KmerMatcher::kmer_count; kmer += step)
            visit(kmer, fit.deficit);
    }
}

}  // namespace

std::optional<KmerMatcher::Core> KmerMatcher::core_of(const MatrixSearch& search, std::size_t most_entries) {
    const std::span<const DeficitColumn> columns = search.columns;
    const auto length = std::min<std::uint32_t>(k, columns.size());
    std::uint32_t offset = 0;
    for (std::uint32_t first = 1; first + length <= columns.size(); ++first) {
        if (weight_of(columns.subspan(first, length)) > weight_of(columns.subspan(offset, length)))
            offset = first;
    }
    // Every column has a base of deficit 0, so the list never shrinks as it is extended.
    Core core{{offset, offset + length}, {{0, 0}}};
    std::vector<Core::Fit> longer;
    for (std::uint32_t column = 0; column < length; ++column) {
        longer.resize(core.fits.size() * 4);
        std::size_t count = 0;
        for (std::uint32_t code = 0; code < 4; ++code) {
            for (const Core::Fit fit : core.fits) {
                const std::uint32_t deficit = fit.deficit + columns[offset + column][code];
                longer[count] = {fit.kmer | code << 2 * column, static_cast<std::uint16_t>(deficit)};
                count += deficit <= search.slack;
            }
        }
        core.fits.assign(longer.begin(), longer.begin() + count);
        if (core.entry_count() > most_entries) return std::nullopt;
    }
    return core;
}

KmerMatcher::KmerMatcher(std::span<const MatrixSearch> searches, std::span<const Core> cores)
    : list_starts_(kmer_count + 1) {
    scorers_.reserve(searches.size());
    for (std::size_t member = 0; member < searches.size(); ++member) {
        const Range core = cores[member].columns;
        const auto groups = scorers_.emplace_back(searches[member], core).groups();
        Screen screen{{no_deficits.data(), no_deficits.data()}, {}, searches[member].slack, core.begin};
        for (std::size_t i = 0; i < 2 && i < groups.size(); ++i) {
            screen.deficits[i] = groups[i].deficits.data();
            screen.offsets[i] = static_cast<std::int16_t>(groups[i].offset - core.begin);
        }
        screens_.push_back(screen);
        farthest_core_ = std::max(farthest_core_, core.begin);
        for_each_kmer(cores[member], [&](std::size_t kmer, std::uint16_t) { ++list_starts_[kmer]; });
    }
    std::partial_sum(list_starts_.begin(), list_starts_.end(), list_starts_.begin());
    entries_.resize(list_starts_.back() + entries_a_copy);
    for (std::size_t member = searches.size(); member-- > 0;) {
        for_each_kmer(cores[member], [&](std::size_t kmer, std::uint16_t deficit) {
            entries_[--list_starts_[kmer]] = {static_cast<std::uint16_t>(member), deficit};
        });
    }
}

void KmerMatcher::check_leads(std::span<Lead> leads, Text& text, Range starts, HitList& found) const {
    const std::uint8_t* const codes = text.codes();
    std::size_t kept = 0;
    for (Lead lead : leads) {
        const Screen& screen = screens_[lead.entry.member];
        const std::uint8_t* const core = codes + lead.position;
        const std::uint32_t deficit = lead.entry.deficit + screen.deficits[0][core[screen.offsets[0]]] +
                                      screen.deficits[1][core[screen.offsets[1]]];
        lead.entry.deficit = static_cast<std::uint16_t>(deficit);
        leads[kept] = lead;
        kept += deficit <= screen.slack;
    }
    for (const Lead lead : leads.first(kept)) {
        const DeficitScorer& scorer = scorers_[lead.entry.member];
        const std::uint32_t start = lead.position - screens_[lead.entry.member].core_offset;
        if (start - starts.begin >= starts.size() || start + scorer.width() > text.bases().size()) continue;
        scorer.finish(text.bases(), codes, start, lead.entry.deficit, 2, found);
    }
}

void KmerMatcher::find(Text& text, Range starts, HitList& found) const {
    const std::uint8_t* const codes = text.codes();
    const Range positions = text.fitting({starts.begin, starts.end + farthest_core_}, 1);
    std::array<Range, kmer_tile> lists;
    std::array<Lead, 2 * kmer_tile + entries_a_copy> leads;
    for (std::uint32_t first = positions.begin; first < positions.end; first += kmer_tile) {
        const std::uint32_t size = std::min(kmer_tile, positions.end - first);
        if (count_bits(text.bases().valid(), first, first + size) == 0) continue;
        // A whole tile goes through each step in turn, so that the cache misses overlap.
        for (std::uint32_t i = 0; i < size; ++i) {
            const std::uint8_t* const at = codes + first + i;
            const std::uint32_t kmer = (at[0] | at[4] << 8 | at[8] << 16) & (kmer_count - 1);
            lists[i] = {list_starts_[kmer], list_starts_[kmer + 1]};
        }
        std::size_t count = 0;
        for (std::uint32_t i = 0; i < size; ++i) {
            std::uint32_t entry = lists[i].begin;
            do {
                for (std::size_t j = 0; j < entries_a_copy; ++j)
                    leads[count + j] = {first + i, entries_[entry + j]};
                count += std::min<std::size_t>(entries_a_copy, lists[i].end - entry);
                entry += entries_a_copy;
                if (count < 2 * kmer_tile) continue;
                check_leads({leads.data(), std::exchange(count, 0)}, text, starts, found);
                if (found.is_over_budget()) return;
            } while (entry < lists[i].end);
        }
        check_leads({leads.data(), count}, text, starts, found);
        if (found.is_over_budget()) return;
    }
}

}  // namespace zedmer
