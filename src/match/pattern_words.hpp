#pragma once

#include <array>
#include <bit>
#include <span>
#include <vector>

#include "dna/packed_bases.hpp"
#include "motif/pattern.hpp"

namespace zedmer {

/// 64 positions of a fixed-length pattern, one bit each.
struct PatternWord {
    std::array<Word, 4> accepts{};  ///< By base code.
    Word is_protected = 0;
};

inline void append_pattern_words(PatternView pattern, std::vector<PatternWord>& words) {
    for (std::size_t first = 0; first < pattern.size(); first += word_bits) {
        PatternWord word;
        for (std::size_t bit = 0; bit < word_bits && first + bit < pattern.size(); ++bit) {
            const Position position = pattern[first + bit];
            for (unsigned code = 0; code < 4; ++code)
                word.accepts[code] |= Word{position.bases >> code & 1U} << bit;
            word.is_protected |= Word{position.is_protected} << bit;
        }
        words.push_back(word);
    }
}

/// The mismatches of the pattern at `start`, or any number above `limit` if it does not match there.
inline unsigned count_mismatches(std::span<const PatternWord> pattern, const PackedBases& bases,
                                 std::size_t start, unsigned limit) {
    unsigned count = 0;
    for (const PatternWord& word : pattern) {
        const auto [a, c, g, t] = word.accepts;
        const Word low = word_at(bases.low(), start);
        const Word high = word_at(bases.high(), start);
        const Word accepted = (~high & ((~low & a) | (low & c))) | (high & ((~low & g) | (low & t)));
        const Word missed = (a | c | g | t) & ~(accepted & word_at(bases.valid(), start));
        count += std::popcount(missed);
        if (count > limit || (missed & word.is_protected) != 0) return limit + 1;
        start += word_bits;
    }
    return count;
}

}  // namespace zedmer
