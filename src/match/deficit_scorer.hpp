#pragma once

#include <array>
#include <vector>

#include "match/matcher.hpp"

namespace zedmer {

/// A matrix as it reads on the plus strand.
struct MatrixSearch {
    Target target;
    std::vector<DeficitColumn> columns;
    std::uint32_t slack;
};

/// The mean deficit of random bases under the columns: how much they tell.
std::uint32_t weight_of(std::span<const DeficitColumn> columns);

/// Fills a table of 4^n sums of the columns' deficits. Its index is n bases, two bits each, the first lowest.
void fill_deficits(std::span<const DeficitColumn> columns, std::span<std::uint16_t> deficits);

/// Scores windows exactly, four columns a look-up, the most telling first.
class DeficitScorer {
public:
    struct Group {
        std::uint32_t offset;
        std::array<std::uint16_t, 256> deficits;
    };

    /// The columns in `known` are left out: the caller has their deficit already.
    DeficitScorer(const MatrixSearch& search, Range known);

    std::span<const Group> groups() const { return groups_; }
    std::uint32_t width() const { return width_; }

    /// Adds the groups from `first_group` on to `deficit`, and records the window if it is a hit.
    /// The window lies within the bases.
    void finish(const PackedBases& bases, const std::uint8_t* codes, std::uint32_t start,
                std::uint32_t deficit, std::size_t first_group, HitList& found) const {
        for (std::size_t i = first_group; i < groups_.size() && deficit <= slack_; ++i) {
            deficit += groups_[i].deficits[codes[start + groups_[i].offset]];
        }
        if (deficit > slack_) return;
        const bool all_valid = width_ <= word_bits
                                   ? (~word_at(bases.valid(), start) << (word_bits - width_)) == 0
                                   : count_bits(bases.valid(), start, start + width_) == width_;
        if (all_valid) found.add(start, width_, target_, deficit);
    }

private:
    Target target_;
    std::uint32_t width_;
    std::uint32_t slack_;
    std::vector<Group> groups_;
};

}  // namespace zedmer
