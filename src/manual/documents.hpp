#pragma once

#include <string>
#include <string_view>

namespace zedmer {

/// Each is a whole file, made from command_specs() and option_specs().
std::string man_page(std::string_view version);
std::string bash_completion();
std::string zsh_completion();

}  // namespace zedmer
