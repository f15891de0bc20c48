#pragma once

#include <string>

#include "zedmer/error.hpp"

namespace zedmer {

/// A whole file of motifs, regions or the like: decompressed, as UTF-8, with LF line ends.
/// Throws IoError if it cannot be read, and UsageError if it is not text or has a line past all limits.
std::string read_text_file(const std::string& path, const WarningHandler& warn);

}  // namespace zedmer
