#pragma once

#include <string>
#include <string_view>

namespace zedmer {

/// A user's name as valid UTF-8 of at most 200 bytes. Stray bytes, and characters that control or reorder
/// the text around them, are spelled \xNN. Applying this twice changes nothing more.
std::string readable_name(std::string_view bytes);

/// Valid UTF-8, cut to `most` characters, the last of which is then an ellipsis.
std::string shortened(std::string_view name, std::size_t most);

}  // namespace zedmer
