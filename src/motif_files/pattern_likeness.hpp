#pragma once

#include <string_view>

#include "motif_files/motif_source.hpp"

namespace zedmer::motif_files {

/// How much a piece of text looks like a pattern rather than a name.
struct Likeness {
    bool is_valid = false;  ///< Has only the characters of a pattern.
    bool is_plain = false;  ///< Valid, and its letters are all A, C, G, T or U.
    bool is_word = false;   ///< Capitalised and not plain, like Myc or Human.
    double evidence = 0;    ///< About the number of plain bases; 0 unless valid or a slip away from it.
};

Likeness likeness_of(std::string_view text);

/// Whether fewer than half of the letters are plain bases or N, as in the name SRY.
bool is_mostly_degenerate(std::string_view word);

/// A wider net than likeness_of(), for a lone word where skipping a pattern would cost more than asking.
bool may_be_mistyped_pattern(std::string_view word);

/// Whether any word of the line looks so much like a pattern that the line cannot pass for a title.
bool has_evident_pattern(std::string_view line);

/// make_pattern_motif(), with the file and line in its message.
Motif make_pattern_at(const Source& source, std::size_t line, std::string_view name,
                      std::string_view pattern);

/// Refuses, before any work is spent on it, text of so many bytes that it is a genome and not a pattern.
void check_pattern_bytes(const Source& source, std::size_t line, std::size_t bytes);

}  // namespace zedmer::motif_files
