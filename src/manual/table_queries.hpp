#pragma once

#include <string>
#include <vector>

#include "cli/option_table.hpp"

namespace zedmer {

std::vector<OptionSpec> options_of(const CommandSpec& command);

/// Such as "-p" and "--pattern".
std::vector<std::string> spellings_of(const OptionSpec& option);

/// The only values allowed, separated by blanks; empty if the option takes any.
std::string choices_of(const OptionSpec& option);

bool takes_files(const CommandSpec& command);

}  // namespace zedmer
