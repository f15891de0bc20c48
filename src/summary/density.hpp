#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "match/matcher.hpp"

namespace zedmer {

/// Hit starts along a stretch of positions. Bins begin at multiples of their width, which is the least power
/// of two that keeps them few. So the bins depend only on the stretch, and densities add up exactly.
struct Density {
    static constexpr std::uint64_t most_bins = 256;

    std::uint64_t begin = 0;
    std::uint64_t end = 0;
    std::uint64_t bin_width = 1;
    std::vector<std::vector<std::uint64_t>> tracks;  ///< One for each motif, or one for them all.

    static std::uint64_t bin_width_for(std::uint64_t from, std::uint64_t to);
    std::uint64_t first_bin() const { return begin / bin_width; }
    std::uint64_t bin_count() const { return begin == end ? 0 : (end - 1) / bin_width - first_bin() + 1; }

    /// Widens the stretch to include these positions.
    void cover(std::uint64_t from, std::uint64_t to) {
        if (from < to && (from < begin || to > end)) widen(from, to);
    }

    /// The hits are sorted, and `origin` plus each start is covered.
    void add(std::span<const ChunkHit> hits, std::uint64_t origin);

    /// Both have the same number of tracks.
    void add(const Density& other);

    bool operator==(const Density&) const = default;

    static void fields(auto& self, auto&& field) {
        field("begin", self.begin);
        field("end", self.end);
        field("bin_width", self.bin_width);
        field("tracks", self.tracks);
    }

private:
    void widen(std::uint64_t from, std::uint64_t to);
    void add_covered(const Density& other);
};

}  // namespace zedmer
