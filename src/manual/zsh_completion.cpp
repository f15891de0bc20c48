#include "manual/documents.hpp"
#include "manual/table_queries.hpp"

namespace zedmer {
namespace {

// For the inside of a single-quoted specification of _arguments, whose fields end at these characters.
std::string as_zsh_field(std::string_view text) {
    std::string escaped;
    for (const char c : text) {
        if (c == '[' || c == ']' || c == ':' || c == '\\') escaped += '\\';
        escaped += c == '\'' ? "'\\''" : std::string(1, c);
    }
    return escaped;
}

std::string zsh_value_part(const OptionSpec& option) {
    if (option.value.empty()) return {};
    const std::string choices = choices_of(option);
    const std::string action = option.kind == OptionSpec::Kind::file ? "_files"
                               : choices.empty()                     ? " "
                                                                     : "(" + choices + ")";
    return ":" + as_zsh_field(option.value) + ":" + action;
}

std::string zsh_command_case(const CommandSpec& command) {
    std::string text = std::string(command.name) + ")\n    _arguments -S";
    for (const OptionSpec& option : options_of(command)) {
        for (const std::string& spelling : spellings_of(option)) {
            // The star lets an option be repeated; '=' and '+' let its value share its word.
            text.append(" \\\n        '*").append(spelling);
            if (!option.value.empty()) text += spelling.starts_with("--") ? '=' : '+';
            text += "[" + as_zsh_field(option.help) + "]" + zsh_value_part(option) + "'";
        }
    }
    return text + " \\\n        " + (takes_files(command) ? "'*:file:_files'" : "'*:text: '") + "\n    ;;\n";
}

}  // namespace

std::string zsh_completion() {
    std::string commands;
    std::string cases;
    for (const CommandSpec& command : command_specs()) {
        commands += "        '" + std::string(command.name) + ":" + as_zsh_field(command.purpose) + "'\n";
        cases += zsh_command_case(command);
    }
    return "#compdef zedmer\n# Generated from zedmer's option table.\n"
           "if ((CURRENT == 2)); then\n    local -a zedmer_commands=(\n" +
           commands +
           "    )\n    _describe command zedmer_commands || compadd -- --help --version\n    return\nfi\n"
           "shift words\n((CURRENT--))\ncase $words[1] in\n" +
           cases + "esac\n";
}

}  // namespace zedmer
