#include "cli/help.hpp"

#include <htslib/hts.h>

#include <boost/version.hpp>
#include <utility>

#include "io/decompressor.hpp"
#include "simd/kernels.hpp"
#include "support/text.hpp"
#include "zedmer/scanner.hpp"

namespace zedmer {
namespace {

constexpr std::size_t help_width = 100;

// The term, then the text wrapped in a column of its own.
std::string help_entry(const std::string& term, std::string_view text, std::size_t column) {
    std::string lines;
    std::string line = "  " + term;
    for (const std::string_view word : split_words(text)) {
        if (line.size() > column && line.size() + 1 + word.size() > help_width)
            lines += std::exchange(line, "") + '\n';
        line.resize(std::max(column, line.size() + 1), ' ');
        line += word;
    }
    return lines + line + '\n';
}

std::string indented(std::string_view lines) {
    std::string text;
    for (const std::string_view line : split(lines, '\n')) text.append("  ").append(line) += '\n';
    return text;
}

std::string usage_of(const CommandSpec& command) {
    return "zedmer " + std::string(command.name) + " " + std::string(command.arguments);
}

}  // namespace

std::string general_help() {
    std::string text = "zedmer: find DNA motifs in genomes and reads\n\nExamples:\n";
    for (const CommandSpec& command : command_specs()) {
        text += indented(command.bit == scan_bit ? command.examples : split(command.examples, '\n').front());
    }
    text += "\nUsage:\n";
    for (const CommandSpec& command : command_specs())
        text += help_entry(usage_of(command), command.purpose, 43);
    return text +
           "\nMOTIFS is any of -p PATTERN, -e ENZYME and -f FILE. FILE is FASTA, FASTQ or .2bit, compressed "
           "or not;\n"
           "'-', or none, is standard input. 'zedmer COMMAND --help' lists the options, and 'zedmer "
           "--version'\n"
           "the version.\n";
}

std::string command_help(const CommandSpec& command) {
    std::string text = "Examples:\n" + indented(command.examples);
    text += "\nUsage: " + usage_of(command) + "\n" + std::string(command.purpose) + ".\n";
    std::string_view section;
    for (const OptionSpec& spec : option_specs()) {
        if ((spec.commands & command.bit) == 0) continue;
        if (std::exchange(section, spec.section) != spec.section) text.append("\n").append(section) += ":\n";
        std::string term = spec.letter != 0 ? std::string{'-', spec.letter, ',', ' '} : "    ";
        term.append("--").append(spec.name).append(" ").append(spec.value);
        text += help_entry(term, spec.help, 33);
    }
    return text +
           "\nExit status: 0 success, also with no hits; 1 input or output failed; 2 wrong usage or a bad "
           "motif.\n";
}

std::string version_text() {
    std::vector<std::string> targets;
    for (const Kernels* kernels : available_kernels()) targets.emplace_back(kernels->target);
    std::string text = "zedmer " + std::string(version()) + "\nhtslib " + hts_version() + "\n";
    for (const std::string& library : {gzip_libraries(), other_codec_libraries(), vector_library()})
        text += library + '\n';
    text += "Boost " + std::to_string(BOOST_VERSION / 100000) + "." +
            std::to_string(BOOST_VERSION / 100 % 1000) + "\n";
    return text + "vector target: " + std::string(chosen_kernels().target) +
           "\navailable targets: " + join(targets, " ") + "\n";
}

}  // namespace zedmer
