#pragma once

#include <cstddef>
#include <span>

namespace zedmer {

/// The Z algorithm's one step, shared by the Z array, the search of any text and the search of packed DNA.
///
/// The Z-box is the stretch of text, reaching furthest right, that is known to equal a prefix of the pattern:
///
///     text      . . [ A C A C A ] ? ? ?
///                     ^   ^       ^
///                   left  start   right
///     pattern         A C A C A G
///
/// Text inside the box is a copy of the pattern, so the pattern's own Z value at start - left says how far a
/// match from `start` goes. Text is compared only from `right` on, and `right` never moves back: linear time.
class ZBox {
public:
    /// How long a prefix of the pattern stands at `start`. Starts must increase, and may skip positions.
    /// extend(start, known) gives that length when the first `known` characters are known to match.
    template <class Extend>
    std::size_t match_length(std::size_t start, std::span<const std::size_t> pattern_z, Extend extend) {
        std::size_t known = 0;
        if (start < right_) {
            known = right_ - start;
            const std::size_t mirrored = pattern_z[start - left_];
            if (mirrored < known) return mirrored;
        }
        const std::size_t length = extend(start, known);
        left_ = start;
        right_ = start + length;
        return length;
    }

private:
    std::size_t left_ = 0;
    std::size_t right_ = 0;
};

}  // namespace zedmer
