#pragma once

#include <string>
#include <string_view>

namespace zedmer {

// Users' text for a place in a row, with what would break the row written as %XX.

/// Only tabs, line ends and other control characters are encoded.
std::string as_field(std::string_view text);

std::string gff3_seqid(std::string_view name);
std::string gff3_value(std::string_view text);

}  // namespace zedmer
