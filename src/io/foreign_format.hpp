#pragma once

#include <optional>
#include <string_view>

namespace zedmer {

/// A format that users bring by mistake.
struct ForeignFormat {
    std::string_view name;
    std::string_view way_out;  ///< How to get sequences out of it.
    bool is_binary;
};

std::optional<ForeignFormat> foreign_format_of(std::string_view head);

}  // namespace zedmer
