#pragma once

#include <string>
#include <string_view>

#include "dna/alphabet.hpp"

namespace zedmer {

/// The order-0 frequencies of a MEME background (Markov model) file: all above 0, and summing to 1.
/// Throws UsageError, naming the file and line.
PerBase parse_background_file(std::string_view text, const std::string& file_name);

}  // namespace zedmer
