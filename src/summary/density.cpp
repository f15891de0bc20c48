#include "summary/density.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace zedmer {

std::uint64_t Density::bin_width_for(std::uint64_t from, std::uint64_t to) {
    unsigned shift = 0;
    while (from < to && ((to - 1) >> shift) - (from >> shift) >= most_bins) ++shift;
    return std::uint64_t{1} << shift;
}

void Density::widen(std::uint64_t from, std::uint64_t to) {
    Density wider;
    wider.begin = begin == end ? from : std::min(begin, from);
    wider.end = begin == end ? to : std::max(end, to);
    wider.bin_width = bin_width_for(wider.begin, wider.end);
    if (wider.bin_width == bin_width && wider.begin == begin) {
        end = wider.end;
        for (auto& track : tracks) track.resize(bin_count());
        return;
    }
    wider.tracks.assign(tracks.size(), std::vector<std::uint64_t>(wider.bin_count()));
    wider.add_covered(*this);
    *this = std::move(wider);
}

void Density::add(std::span<const ChunkHit> hits, std::uint64_t origin) {
    constexpr std::size_t fewest_for_runs = 64;
    const int shift = std::countr_zero(bin_width);
    const std::uint64_t offset = origin - (begin >> shift << shift);
    const auto bin_of = [=](const ChunkHit& hit) { return (offset + hit.start) >> shift; };
    if (tracks.size() > 1) {
        for (const ChunkHit& hit : hits) ++tracks[hit.target.motif()][bin_of(hit)];
    } else if (hits.size() < fewest_for_runs) {
        for (const ChunkHit& hit : hits) ++tracks[0][bin_of(hit)];
    } else {
        // The hits of one bin are adjacent, so most of them need not be looked at.
        for (auto first = hits.begin(); first != hits.end();) {
            const std::uint64_t bin = bin_of(*first);
            const auto after = std::partition_point(first, hits.end(),
                                                    [&](const ChunkHit& hit) { return bin_of(hit) == bin; });
            tracks[0][bin] += after - std::exchange(first, after);
        }
    }
}

void Density::add(const Density& other) {
    cover(other.begin, other.end);
    add_covered(other);
}

void Density::add_covered(const Density& other) {
    const int shift = std::countr_zero(bin_width) - std::countr_zero(other.bin_width);
    const std::uint64_t first = first_bin();
    const std::uint64_t other_first = other.first_bin();
    for (std::size_t track = 0; track < tracks.size(); ++track) {
        for (std::size_t bin = 0; bin < other.tracks[track].size(); ++bin)
            tracks[track][((other_first + bin) >> shift) - first] += other.tracks[track][bin];
    }
}

}  // namespace zedmer
