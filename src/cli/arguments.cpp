#include "cli/arguments.hpp"

#include <algorithm>
#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>
#include <boost/program_options/value_semantic.hpp>

#include "support/text.hpp"
#include "zedmer/error.hpp"

namespace zedmer {
namespace {

namespace po = boost::program_options;

std::string flag(std::string_view name) {
    return std::string("--").append(name);
}

[[noreturn]] void refuse_unknown(const CommandSpec& command, const std::string& word) {
    const std::string typed = word.substr(0, word.find('='));
    const std::string bare = typed.substr(std::min(typed.size(), typed.find_first_not_of('-')));
    std::vector<std::string> names;
    std::string advice = "see 'zedmer " + std::string(command.name) + " --help'";
    for (const OptionSpec& spec : option_specs()) {
        if ((spec.commands & command.bit) != 0) names.emplace_back(spec.name);
    }
    if (const auto nearest = nearest_names(bare, names, 1); !nearest.empty())
        advice = "did you mean " + flag(nearest[0]) + "?";
    for (const OptionSpec& spec : option_specs()) {
        const bool is_meant =
            typed == flag(spec.name) || (spec.letter != 0 && typed == std::string{'-', spec.letter});
        const auto owner = std::find_if(command_specs().begin(), command_specs().end(),
                                        [&](auto& c) { return (spec.commands & c.bit) != 0; });
        if (is_meant) advice = "it belongs to 'zedmer " + std::string(owner->name) + "'";
    }
    throw UsageError("'zedmer " + std::string(command.name) + "' has no option " + in_quotes(typed) + "; " +
                     advice);
}

po::parsed_options parse_words(const CommandSpec& command, const std::vector<std::string>& words) {
    po::options_description description;
    for (const OptionSpec& spec : option_specs()) {
        if ((spec.commands & command.bit) == 0) continue;
        std::string names(spec.name);
        if (spec.letter != 0) names += {',', spec.letter};
        description.add_options()(names.c_str(), new po::untyped_value(spec.value.empty()));
    }
    // "-pam NGG" would otherwise be the pattern "am" and a file.
    for (auto word = words.begin(); word != words.end() && *word != "--"; ++word) {
        const bool lacks_a_dash = word->size() > 3 && word->front() == '-' &&
                                  description.find_nothrow(word->substr(1), false) != nullptr;
        if (lacks_a_dash) refuse_unknown(command, *word);
    }
    try {
        const int style = po::command_line_style::unix_style & ~po::command_line_style::allow_guessing;
        po::parsed_options parsed =
            po::command_line_parser(words).options(description).style(style).allow_unregistered().run();
        parsed.description = nullptr;
        return parsed;
    } catch (const po::error& error) {
        throw UsageError(std::string(error.what()) + "; see 'zedmer " + std::string(command.name) +
                         " --help'");
    }
}

void check_choice(const OptionSpec& spec, const std::string& value) {
    const auto choices = split(spec.value, '|');
    if (choices.size() == 1 || std::find(choices.begin(), choices.end(), value) != choices.end()) return;
    const std::vector<std::string> names(choices.begin(), choices.end());
    throw UsageError(flag(spec.name) + " cannot be " + in_quotes(value) + "; choose from " +
                     join(names, ", "));
}

}  // namespace

Arguments::Arguments(const CommandSpec& command, const std::vector<std::string>& words) : command_(command) {
    for (const po::option& option : parse_words(command, words).options) {
        if (option.unregistered)
            refuse_unknown(
                command, option.original_tokens.empty() ? option.string_key : option.original_tokens.front());
        const std::string value = option.value.empty() ? "" : option.value.front();
        if (option.string_key.empty()) {
            operands_.push_back(value);
            continue;
        }
        const auto spec =
            std::find_if(option_specs().begin(), option_specs().end(), [&](const OptionSpec& s) {
                return s.name == option.string_key && (s.commands & command.bit) != 0;
            });
        // Usually a shell variable that was never set, or a value left out.
        if (!spec->value.empty() && command.bit != zarray_bit && (value.empty() || value.starts_with("--"))) {
            throw UsageError(flag(spec->name) + " needs a value: " + std::string(spec->value));
        }
        check_choice(*spec, value);
        given_.push_back({&*spec, value});
    }
}

std::vector<std::string> Arguments::all(std::string_view name) const {
    std::vector<std::string> values;
    for (const Given& option : given_) {
        if (option.spec->name == name) values.push_back(option.value);
    }
    return values;
}

std::optional<std::string> Arguments::text(std::string_view name) const {
    const std::vector<std::string> values = all(name);
    return values.empty() ? std::nullopt : std::optional(values.back());
}

std::optional<std::uint64_t> Arguments::whole_number(std::string_view name, std::uint64_t least,
                                                     std::uint64_t most) const {
    const auto value = text(name);
    if (!value) return std::nullopt;
    const auto number = parse_unsigned(*value);
    if (number && *number >= least && *number <= most) return number;
    const std::string limit = most == UINT64_MAX ? " up" : " to " + std::to_string(most);
    throw UsageError(flag(name) + " takes a whole number from " + std::to_string(least) + limit + ", not " +
                     in_quotes(*value));
}

std::optional<double> Arguments::real_number(std::string_view name) const {
    const auto value = text(name);
    const auto number = value ? parse_real(*value) : std::nullopt;
    if (value && !number)
        throw UsageError(flag(name) + " takes a number, such as 0.8 or 1e-5, not " + in_quotes(*value));
    return number;
}

void Arguments::refuse_together(std::string_view name, std::string_view other) const {
    if (has(name) && has(other))
        throw UsageError(flag(name) + " and " + flag(other) + " cannot be used together; choose one");
}

const CommandSpec& command_named(const std::string& name) {
    std::vector<std::string> names;
    for (const CommandSpec& command : command_specs()) {
        if (command.name == name) return command;
        names.emplace_back(command.name);
    }
    const std::string commands = join(names, ", ");
    names.insert(names.end(), {"--help", "--version"});
    if (const auto nearest = nearest_names(name, names, 1); !nearest.empty()) {
        throw UsageError("there is no command " + in_quotes(name) + "; did you mean 'zedmer " + nearest[0] +
                         "'?");
    }
    throw UsageError(in_quotes(name) + " is not a command; start with one of " + commands +
                     ", as in 'zedmer scan -p GAATTC genome.fa'");
}

}  // namespace zedmer
