#include "match/deficit_scorer.hpp"

#include <algorithm>

namespace zedmer {

std::uint32_t weight_of(std::span<const DeficitColumn> columns) {
    std::uint32_t sum = 0;
    for (const DeficitColumn& column : columns) sum += column[0] + column[1] + column[2] + column[3];
    return sum / 4;
}

void fill_deficits(std::span<const DeficitColumn> columns, std::span<std::uint16_t> deficits) {
    deficits[0] = 0;
    for (std::size_t column = 0, filled = 1; filled < deficits.size(); ++column, filled *= 4) {
        for (std::size_t code = 4; code-- > 0;) {
            const std::uint16_t added = column < columns.size() ? columns[column][code] : 0;
            for (std::size_t i = 0; i < filled; ++i) deficits[code * filled + i] = deficits[i] + added;
        }
    }
}

DeficitScorer::DeficitScorer(const MatrixSearch& search, Range known)
    : target_(search.target),
      width_(static_cast<std::uint32_t>(search.columns.size())),
      slack_(search.slack) {
    std::vector<std::span<const DeficitColumn>> quads;
    for (const Range side : {Range{0, known.begin}, Range{known.end, width_}}) {
        for (std::uint32_t first = side.begin; first < side.end; first += 4) {
            quads.emplace_back(&search.columns[first], std::min(4U, side.end - first));
        }
    }
    std::stable_sort(quads.begin(), quads.end(), [](auto a, auto b) { return weight_of(a) > weight_of(b); });
    groups_.resize(quads.size());
    for (std::size_t i = 0; i < quads.size(); ++i) {
        groups_[i].offset = static_cast<std::uint32_t>(quads[i].data() - search.columns.data());
        fill_deficits(quads[i], groups_[i].deficits);
    }
}

}  // namespace zedmer
