#pragma once

#include <cstdint>
#include <limits>

namespace zedmer {

/// Positions in a record, 0-based and half-open.
struct Interval {
    /// An end beyond any record, with room left for adding to it.
    static constexpr std::uint64_t unbounded = std::numeric_limits<std::uint64_t>::max() / 4;

    std::uint64_t begin = 0;
    std::uint64_t end = unbounded;

    bool operator==(const Interval&) const = default;
};

}  // namespace zedmer
