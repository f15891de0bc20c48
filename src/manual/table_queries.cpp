#include "manual/table_queries.hpp"

#include <algorithm>

namespace zedmer {

std::vector<OptionSpec> options_of(const CommandSpec& command) {
    std::vector<OptionSpec> options;
    for (const OptionSpec& option : option_specs()) {
        if ((option.commands & command.bit) != 0) options.push_back(option);
    }
    return options;
}

std::vector<std::string> spellings_of(const OptionSpec& option) {
    std::vector<std::string> spellings;
    if (option.letter != 0) spellings.push_back({'-', option.letter});
    spellings.push_back("--" + std::string(option.name));
    return spellings;
}

std::string choices_of(const OptionSpec& option) {
    if (option.value.find('|') == std::string_view::npos) return {};
    std::string choices(option.value);
    std::replace(choices.begin(), choices.end(), '|', ' ');
    return choices;
}

bool takes_files(const CommandSpec& command) {
    return command.arguments.find("...") != std::string_view::npos;
}

}  // namespace zedmer
