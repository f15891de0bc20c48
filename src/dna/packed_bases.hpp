#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "dna/plane.hpp"

namespace zedmer {

inline constexpr std::size_t word_bits = 64;

constexpr std::size_t words_for(std::size_t bits) {
    return (bits + word_bits - 1) / word_bits;
}

/// The lowest `count` bits; all of them from 64 up.
constexpr Word low_bits(std::size_t count) {
    return count >= word_bits ? ~Word{0} : (Word{1} << count) - 1;
}

/// The 64 bits of a plane from bit `position` on.
inline Word word_at(const Word* plane, std::size_t position) {
    const Word* word = plane + position / word_bits;
    const unsigned shift = position % word_bits;
    return word[0] >> shift | word[1] << 1 << (63 - shift);
}

/// How many of the bits from `begin` up to `end` are set.
std::size_t count_bits(const Word* plane, std::size_t begin, std::size_t end);
void fill_bits(Word* plane, std::size_t begin, std::size_t end, bool value);

/// Bases as bit planes: bit i of each plane describes base i.
///
///              A C G T N a
///     low      0 1 0 1 ? 0
///     high     0 0 1 1 ? 0
///     valid    1 1 1 1 0 1
///     masked   0 0 0 0 0 1
///
/// Each plane may be read for `padding` words past the last base. What stands there is arbitrary.
class PackedBases {
public:
    static constexpr std::size_t padding = 48;

    explicit PackedBases(bool with_mask = false) : with_mask_(with_mask) { resize(0); }

    std::size_t size() const { return size_; }
    bool with_mask() const { return with_mask_; }

    /// Keeps the bases that remain. New ones are arbitrary until the planes are written.
    void resize(std::size_t size);
    void reserve(std::size_t size);
    void append(const PackedBases& source, std::size_t offset, std::size_t count);

    const Word* low() const { return planes_[0].data(); }
    const Word* high() const { return planes_[1].data(); }
    const Word* valid() const { return planes_[2].data(); }
    const Word* masked() const { return planes_[3].data(); }  ///< Only with_mask().
    Word* low() { return planes_[0].data(); }
    Word* high() { return planes_[1].data(); }
    Word* valid() { return planes_[2].data(); }
    Word* masked() { return planes_[3].data(); }

    unsigned code(std::size_t i) const { return bit(low(), i) | bit(high(), i) << 1; }
    bool is_valid(std::size_t i) const { return bit(valid(), i) != 0; }
    bool is_masked(std::size_t i) const { return bit(masked(), i) != 0; }

private:
    static unsigned bit(const Word* plane, std::size_t i) {
        return plane[i / word_bits] >> i % word_bits & 1;
    }
    std::size_t plane_count() const { return with_mask_ ? 4 : 3; }

    std::array<Plane, 4> planes_;
    std::size_t size_ = 0;
    bool with_mask_;
};

}  // namespace zedmer
