#include "match/shuffle_matcher.hpp"

#include <algorithm>

namespace zedmer {
namespace {

constexpr std::uint32_t scaled_slack = 254;  // 255 is where the sums saturate.
constexpr std::size_t most_lookups = 48;     // With more, rounding down would let too much through.
constexpr std::uint32_t code_tile =
    16384;  // Stays in the first-level cache while every matrix passes over it.

}  // namespace

std::size_t ShuffleMatcher::lookups_for(const MatrixSearch& search, const Kernels& kernels) {
    return std::min(most_lookups,
                    (search.columns.size() + kernels.bases_per_lookup - 1) / kernels.bases_per_lookup);
}

void ShuffleMatcher::add(const MatrixSearch& search) {
    std::vector<std::span<const DeficitColumn>> groups;
    for (std::size_t first = 0; first < search.columns.size(); first += bases_per_lookup_) {
        groups.emplace_back(&search.columns[first],
                            std::min<std::size_t>(bases_per_lookup_, search.columns.size() - first));
    }
    std::stable_sort(groups.begin(), groups.end(),
                     [](auto a, auto b) { return weight_of(a) > weight_of(b); });
    groups.resize(std::min(most_lookups, groups.size()));

    std::vector<DeficitTable> tables(groups.size());
    for (std::size_t i = 0; i < groups.size(); ++i) {
        tables[i].offset = static_cast<std::uint32_t>(groups[i].data() - search.columns.data());
        std::array<std::uint16_t, 64> exact;
        fill_deficits(groups[i], exact);
        for (std::size_t code = 0; code < std::size_t{1} << 2 * bases_per_lookup_; ++code) {
            const std::uint32_t deficit = exact[code];
            const std::uint32_t scaled =
                deficit > search.slack ? 255 : deficit * scaled_slack / std::max(1U, search.slack);
            tables[i].deficits[code] = static_cast<std::uint8_t>(scaled);
        }
    }
    members_.push_back({std::move(tables), DeficitScorer(search, {})});
}

void ShuffleMatcher::find(Text& text, Range starts, HitList& found) const {
    const std::uint8_t* const codes = text.codes();
    std::uint32_t* const passed = text.room_for_starts(code_tile);
    for (std::uint32_t first = starts.begin; first < starts.end; first += code_tile) {
        const Range tile{first, std::min(starts.end, first + code_tile)};
        if (count_bits(text.bases().valid(), tile.begin, tile.end) == 0) continue;
        for (const Member& member : members_) {
            const Range fitting = text.fitting(tile, member.scorer.width());
            const std::size_t count =
                text.kernels().filter_deficits(member.tables, scaled_slack, codes, fitting, passed);
            for (std::size_t i = 0; i < count; ++i)
                member.scorer.finish(text.bases(), codes, passed[i], 0, 0, found);
            if (found.is_over_budget()) return;
        }
    }
}

}  // namespace zedmer
