#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

namespace zedmer {

/// Element i is the length of the longest common prefix of `text` and its suffix from i. Linear time.
std::vector<std::size_t> z_array(std::string_view text);

/// The offsets of all occurrences of `pattern`, overlapping ones too. Any bytes may occur in either
/// argument; an empty pattern occurs nowhere. Linear time.
std::vector<std::size_t> z_search(std::string_view text, std::string_view pattern);

}  // namespace zedmer
