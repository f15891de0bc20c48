#pragma once

#include <string>

#include "cli/option_table.hpp"

namespace zedmer {

std::string general_help();
std::string command_help(const CommandSpec& command);
std::string version_text();

}  // namespace zedmer
