#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "dna/packed_bases.hpp"

namespace zedmer {

/// A k-mer of up to 16 bases: its low plane in the lower 32 bits, its high plane in the upper.
using Kmer = std::uint64_t;
inline constexpr unsigned longest_seed = 16;

constexpr Kmer kmer_bits(unsigned code, unsigned position) {
    return (Kmer{code & 1} | Kmer{code >> 1} << 32) << position;
}

/// Which seeds a k-mer may stand for. A bitmap of slots answers most questions; the rank of a set bit then
/// leads to that slot's list. Where all k-mers would need too many slots they are hashed, so a list may
/// hold seeds of other k-mers too.
class SeedIndex {
public:
    /// About how many entries will be added.
    SeedIndex(unsigned k, double entries);

    static unsigned slot_bits(unsigned k, double entries);

    /// Adds a k-mer for the current seed. Seeds are numbered from 0.
    void add(Kmer kmer) { slots_.push_back(slot_of(kmer)); }
    void end_seed() { seed_ends_.push_back(static_cast<std::uint32_t>(slots_.size())); }
    void finish();

    /// Only the first k bases of `bases` count.
    std::uint32_t slot_of(Kmer bases) const {
        return static_cast<std::uint32_t>((bases & mask_) * multiplier_ >> shift_);
    }
    bool is_occupied(std::uint32_t slot) const {
        return (occupied_[slot / word_bits] >> slot % word_bits & 1) != 0;
    }

    /// Numbers the occupied slots from 0.
    std::uint32_t list_of(std::uint32_t slot) const {
        const Word before = occupied_[slot / word_bits] & ((Word{1} << slot % word_bits) - 1);
        return ranks_[slot / word_bits] + std::popcount(before);
    }

    /// Not a span, since an array of those is cleared each time that it is made.
    struct List {
        const std::uint32_t* seeds;
        std::size_t size;
    };
    List seeds_in(std::uint32_t list) const {
        return {seeds_.data() + list_starts_[list], list_starts_[list + 1] - list_starts_[list]};
    }

    /// How many elements past the end of any list may be read.
    static constexpr std::size_t list_overrun = 4;

private:
    Kmer mask_;
    std::uint64_t multiplier_;
    unsigned shift_;
    std::vector<Word> occupied_;
    std::vector<std::uint32_t> ranks_;
    std::vector<std::uint32_t> list_starts_;
    std::vector<std::uint32_t> seeds_;
    std::vector<std::uint32_t> slots_, seed_ends_;  ///< Only until finish().
};

}  // namespace zedmer
