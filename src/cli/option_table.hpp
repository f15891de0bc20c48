#pragma once

#include <span>
#include <string_view>

namespace zedmer {

/// A bit each, so that an option can name the commands that take it.
enum CommandBit : unsigned { scan_bit = 1, count_bit = 2, motifs_bit = 4, report_bit = 8, zarray_bit = 16 };

struct CommandSpec {
    CommandBit bit;
    std::string_view name;
    std::string_view arguments;
    std::string_view purpose;
    std::string_view examples;  ///< One a line.
};

struct OptionSpec {
    enum class Kind { general, file, patterns_only, matrices_only };

    std::string_view section;
    unsigned commands;
    char letter;  ///< 0 for none.
    std::string_view name;
    std::string_view value;  ///< Empty for a switch. With '|', the only values allowed.
    std::string_view help;
    Kind kind = Kind::general;
};

/// The one source of parsing, --help, the manual page and shell completion.
std::span<const CommandSpec> command_specs();
std::span<const OptionSpec> option_specs();

}  // namespace zedmer
