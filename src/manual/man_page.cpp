#include <utility>

#include "manual/documents.hpp"
#include "manual/table_queries.hpp"
#include "support/text.hpp"

namespace zedmer {
namespace {

constexpr std::string_view man_description = R"(.SH DESCRIPTION
.B zedmer
finds patterns, restriction sites and weight matrices in DNA.
.I MOTIFS
is any of
.BR \-p ", " \-e " and " \-f .
.I FILE
is FASTA, FASTQ or UCSC .2bit; plain, gzip, BGZF, bzip2, xz or zstd.
A dash, or no file, is standard input.
.PP
Hits are written as BED6: record, start, end, motif, score and strand.
Coordinates are on the plus strand, 0-based and half-open.
The score is the number of mismatches, or for a matrix \-10 log10 of the p-value, 1000 at most.
)";

constexpr std::string_view man_ending = R"(.SH ENVIRONMENT
.TP
.B SLURM_CPUS_PER_TASK
Caps the default number of threads.
.TP
.B ZEDMER_SIMD
Forces one of the vector targets that
.B zedmer \-\-version
lists.
.SH EXIT STATUS
.TP
.B 0
Success, also with no hits.
.TP
.B 1
Input or output failed.
.TP
.B 2
Wrong usage or a bad motif.
.SH SEE ALSO
.BR bedtools (1),
.BR tabix (1)
)";

// Left alone, roff would typeset dashes and quotes, and a copied example would not run.
std::string as_roff(std::string_view text) {
    std::string escaped = text.starts_with('.') ? "\\&" : "";
    for (const char c : text) {
        escaped += c == '-' ? "\\-" : c == '\'' ? "\\(aq" : c == '\\' ? "\\e" : std::string(1, c);
    }
    return escaped;
}

std::string man_synopsis() {
    std::string text = ".SH SYNOPSIS\n.nf\n";
    for (const CommandSpec& command : command_specs())
        text += "\\fBzedmer " + as_roff(command.name) + "\\fR " + as_roff(command.arguments) + "\n";
    return text + ".fi\n";
}

std::string man_commands() {
    std::string text = ".SH COMMANDS\n";
    for (const CommandSpec& command : command_specs()) {
        text += ".TP\n.B " + as_roff(command.name) + "\n" + as_roff(command.purpose) + ".\n.IP\n.EX\n";
        for (const std::string_view example : split(command.examples, '\n')) text += as_roff(example) + "\n";
        text += ".EE\n";
    }
    return text;
}

std::string man_entry(const OptionSpec& option) {
    std::string text = ".TP\n\\fB" + as_roff(join(spellings_of(option), ", ")) + "\\fR";
    if (!option.value.empty()) text += " \\fI" + as_roff(option.value) + "\\fR";
    std::vector<std::string> commands;
    for (const CommandSpec& command : command_specs()) {
        if ((option.commands & command.bit) != 0) commands.emplace_back(command.name);
    }
    text += "\n" + as_roff(option.help) + ".\n";
    return commands.size() == command_specs().size() ? text : text + "[" + join(commands, ", ") + "]\n";
}

std::string man_options() {
    std::string text = ".SH OPTIONS\nBrackets name the commands that take an option, unless all do.\n";
    std::string_view section;
    for (const OptionSpec& option : option_specs()) {
        if (std::exchange(section, option.section) != option.section)
            text += ".SS " + as_roff(section) + "\n";
        text += man_entry(option);
    }
    return text;
}

}  // namespace

std::string man_page(std::string_view version) {
    return ".TH ZEDMER 1 \"\" \"zedmer " + std::string(version) + "\" \"User Commands\"\n.nh\n.ad l\n" +
           ".SH NAME\nzedmer \\- find DNA motifs in genomes and reads\n" + man_synopsis() +
           std::string(man_description) + man_commands() + man_options() + std::string(man_ending);
}

}  // namespace zedmer
