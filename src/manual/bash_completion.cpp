#include "manual/documents.hpp"
#include "manual/table_queries.hpp"
#include "support/text.hpp"

namespace zedmer {
namespace {

constexpr std::string_view bash_opening = R"(# Bash completion for zedmer, generated from its option table.
_zedmer() {
    local current=$2 previous=$3 words='' files=''
    # Bash breaks --option=value into three words.
    [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}
    local command=${COMP_WORDS[1]}
    ((COMP_CWORD == 1)) && command=''
    case $command in
)";

// Readline's own completion of file names knows how to quote them.
constexpr std::string_view bash_ending = R"(    esac
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
    if [[ $files ]]; then compopt -o default; fi
}
complete -F _zedmer zedmer
)";

std::string bash_value_case(const OptionSpec& option) {
    const std::string choices = choices_of(option);
    const std::string action = option.kind == OptionSpec::Kind::file ? "files=yes "
                               : choices.empty()                     ? ""
                                                                     : "words='" + choices + "' ";
    return "        " + join(spellings_of(option), " | ") + ") " + action + ";;\n";
}

std::string bash_command_case(const CommandSpec& command) {
    std::string text = "    " + std::string(command.name) + ")\n        case $previous in\n";
    std::vector<std::string> flags;
    for (const OptionSpec& option : options_of(command)) {
        flags.push_back(spellings_of(option).back());
        if (!option.value.empty()) text += bash_value_case(option);
    }
    text += "        *) if [[ $current == -* ]]; then words='" + join(flags, " ") + "'; ";
    if (takes_files(command)) text += "else files=yes; ";
    return text + "fi ;;\n        esac\n        ;;\n";
}

}  // namespace

std::string bash_completion() {
    std::string cases;
    std::string names;
    for (const CommandSpec& command : command_specs()) {
        names.append(command.name) += ' ';
        cases += bash_command_case(command);
    }
    return std::string(bash_opening) + "    '') words='" + names + "--help --version' ;;\n" + cases +
           std::string(bash_ending);
}

}  // namespace zedmer
