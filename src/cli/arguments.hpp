#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "cli/option_table.hpp"

namespace zedmer {

/// A command's words, checked against the option table. Every fault throws UsageError.
class Arguments {
public:
    struct Given {
        const OptionSpec* spec;
        std::string value;
    };

    Arguments(const CommandSpec& command, const std::vector<std::string>& words);

    const CommandSpec& command() const { return command_; }
    const std::vector<std::string>& operands() const { return operands_; }

    /// In the order typed.
    const std::vector<Given>& given() const { return given_; }

    bool has(std::string_view name) const { return text(name).has_value(); }
    std::vector<std::string> all(std::string_view name) const;

    // Where an option is given twice, the last counts.
    std::optional<std::string> text(std::string_view name) const;
    std::optional<std::uint64_t> whole_number(std::string_view name, std::uint64_t least,
                                              std::uint64_t most) const;
    std::optional<double> real_number(std::string_view name) const;

    void refuse_together(std::string_view name, std::string_view other) const;

private:
    const CommandSpec& command_;
    std::vector<Given> given_;
    std::vector<std::string> operands_;
};

/// Throws UsageError, with the nearest name, if there is no such command.
const CommandSpec& command_named(const std::string& name);

}  // namespace zedmer
