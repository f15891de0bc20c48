#pragma once

#include <span>
#include <vector>

#include "match/text.hpp"
#include "motif/pattern.hpp"

namespace zedmer {

/// Tests the most telling positions of a fixed-length pattern at every start, a vector at a time.
/// It lets every hit through, and few other starts.
class StartFilter {
public:
    /// A position with no bases is not tested.
    StartFilter(PatternView pattern, unsigned mismatches);

    /// The starts that pass, in order. The pattern must fit the text at each of `starts`.
    /// The result lasts until the next use of Text::room_for_starts.
    std::span<const std::uint32_t> apply(Text& text, Range starts) const;

    /// Whether every position is tested, so that every start that passes is a hit.
    bool is_complete() const { return is_complete_; }

private:
    struct Step {
        BaseSet bases;
        std::uint32_t offset;
    };

    std::vector<Step> steps_;  ///< The strict ones first.
    std::size_t strict_count_ = 0;
    std::uint32_t mismatches_;
    std::uint32_t unchecked_steps_ = 0;
    bool is_complete_;
};

}  // namespace zedmer
