#pragma once

#include <span>
#include <string_view>
#include <vector>

namespace zedmer::motif_files {

using Fields = std::vector<std::string_view>;
using FieldSpan = std::span<const std::string_view>;

/// Replaces `fields` with the parts between blanks, commas, semicolons, quotes, brackets, bars and colons.
/// A decimal comma stays in its field. Stops once there are more fields than any matrix has.
void split_matrix_line(std::string_view line, Fields& fields);

/// Whether the field is meant as a number, even a malformed or missing one such as 0,5 or NaN.
bool is_numeric(std::string_view field);

/// Whether the fields are meant as a row of a matrix, so that a slip in them is a fault and not a name.
bool is_row_of_numbers(FieldSpan fields);

/// The field's letter in upper case if it is just one letter, else 0.
char row_letter(std::string_view field);

/// Whether the fields name a table's columns, as "Pos A C G T" and "T A G C" do.
bool is_letter_header(FieldSpan fields);

}  // namespace zedmer::motif_files
