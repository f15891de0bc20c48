#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "dna/alphabet.hpp"

namespace zedmer {

/// One position of a pattern. N{2,4} is two plain positions and two optional ones.
struct Position {
    BaseSet bases : 4 = 0;
    bool is_protected : 1 = false;  ///< Takes no mismatch.
    bool is_optional : 1 = false;

    bool operator==(const Position&) const = default;
};

/// Within a run of positions that differ only in being optional, the optional ones come last, so that
/// patterns that are spelled differently compare equal.
using Pattern = std::vector<Position>;
using PatternView = std::span<const Position>;

/// Upper case, without blanks, cut marks and the 5'- and -3' labels. Checks nothing.
std::string clean_pattern(std::string_view text);

/// Reads the result of clean_pattern(). Throws UsageError, naming the fault.
Pattern parse_pattern(std::string_view cleaned);

/// IUPAC letters and repeats; protected positions are not marked.
std::string to_string(PatternView pattern);

/// Restores the order that Pattern promises, after positions were joined or reversed.
void put_optional_last(Pattern& pattern);

Pattern reverse_complement(PatternView pattern);

/// The fixed-length patterns that the repeats allow; none if there are more than `most`.
std::vector<Pattern> spell_out(PatternView pattern, std::size_t most);

/// Whether no position offers a choice of bases.
bool has_single_bases(PatternView pattern);

/// The length without the optional positions; the longest form has size().
std::size_t shortest_length(PatternView pattern);

}  // namespace zedmer
