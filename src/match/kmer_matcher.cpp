#include "match/kmer_matcher.hpp"

#include <algorithm>
#include <cstring>
#include <numeric>
#include <utility>

namespace zedmer {
namespace {

constexpr std::uint32_t kmer_tile = 512;
constexpr std::size_t entries_a_copy = 8;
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

/// Places in the text, each with an entry of its k-mer. Two arrays, so that a list is copied as one vector.
struct KmerMatcher::Leads {
    static constexpr std::size_t most = 2 * kmer_tile;

    std::array<std::uint32_t, most + entries_a_copy> positions;
    std::array<Entry, most + entries_a_copy> entries;
};

void KmerMatcher::check_leads(Leads& leads, std::size_t count, Text& text, Range starts,
                              HitList& found) const {
    const std::uint8_t* const codes = text.codes();
    std::size_t kept = 0;
    for (std::size_t i = 0; i < count; ++i) {
        const Entry entry = leads.entries[i];
        const Screen& screen = screens_[entry.member];
        const std::uint8_t* const core = codes + leads.positions[i];
        const std::uint32_t deficit = entry.deficit + screen.deficits[0][core[screen.offsets[0]]] +
                                      screen.deficits[1][core[screen.offsets[1]]];
        leads.positions[kept] = leads.positions[i] - screen.core_offset;
        leads.entries[kept] = {entry.member, static_cast<std::uint16_t>(deficit)};
        kept += deficit <= screen.slack;
    }
    for (std::size_t i = 0; i < kept; ++i) {
        const DeficitScorer& scorer = scorers_[leads.entries[i].member];
        const std::uint32_t start = leads.positions[i];
        if (start - starts.begin >= starts.size() || start + scorer.width() > text.bases().size()) continue;
        scorer.finish(text.bases(), codes, start, leads.entries[i].deficit, 2, found);
    }
}

// The table is far larger than the nearest caches. Each position goes through three steps some way apart,
// so that what a step needs was fetched during the steps of the positions in between.
void KmerMatcher::find(Text& text, Range starts, HitList& found) const {
    constexpr std::uint32_t lag = 24;
    const std::uint8_t* const codes = text.codes();
    const Entry* const entries = entries_.data();
    const auto bounds_at = [codes, table = list_starts_.data()](std::uint32_t position) {
        const std::uint8_t* const at = codes + position;
        return table + ((at[0] | at[4] << 8 | at[8] << 16) & (kmer_count - 1));
    };
    const Range positions = text.fitting({starts.begin, starts.end + farthest_core_}, 1);
    Leads leads;
    for (std::uint32_t first = positions.begin; first < positions.end && !found.is_over_budget();
         first += kmer_tile) {
        const std::uint32_t end = std::min(positions.end, first + kmer_tile);
        if (count_bits(text.bases().valid(), first, end) == 0) continue;
        std::size_t count = 0;
        for (std::uint32_t position = first; position < end; ++position) {
            __builtin_prefetch(bounds_at(position + 2 * lag));
            __builtin_prefetch(entries + *bounds_at(position + lag));
            const std::uint32_t* const bounds = bounds_at(position);
            const std::uint32_t list_end = bounds[1];
            std::uint32_t entry = bounds[0];
            do {
                std::fill_n(&leads.positions[count], entries_a_copy, position);
                std::memcpy(&leads.entries[count], entries + entry, entries_a_copy * sizeof(Entry));
                count += std::min<std::size_t>(entries_a_copy, list_end - entry);
                entry += entries_a_copy;
                if (count < Leads::most) continue;
                check_leads(leads, std::exchange(count, 0), text, starts, found);
                if (found.is_over_budget()) return;
            } while (entry < list_end);
        }
        check_leads(leads, count, text, starts, found);
    }
}

}  // namespace zedmer
