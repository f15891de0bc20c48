#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "motif_files/motif_source.hpp"

namespace zedmer::motif_files {

using Cells = std::vector<std::string_view>;

/// The separator of a table whose cells are words.
inline constexpr char blank_separator = ' ';

/// Tab, semicolon or comma, whichever most lines have outside quotes and repeats; else blank_separator.
char detect_separator(std::span<const Line> lines);

/// Replaces `cells` with those of the line, without quotes, padding and a closing comment. Between blanks, a
/// pattern in groups (ACG TAC GT) is one cell. Returns false if a quote is never closed.
bool split_cells(std::string_view line, char separator, Cells& cells);

}  // namespace zedmer::motif_files
