#include "cli/option_table.hpp"

namespace zedmer {
namespace {

using Kind = OptionSpec::Kind;

constexpr unsigned searching = scan_bit | count_bit;
constexpr unsigned with_motifs = searching | motifs_bit;
constexpr unsigned every_command = with_motifs | report_bit | zarray_bit;

// clang-format off
constexpr CommandSpec all_commands[] = {
    {scan_bit, "scan", "MOTIFS [options] [FILE...]", "Write every hit, as sorted BED",
     "zedmer scan -p GAATTC genome.fa.gz\n"
     "zedmer scan -p guide=GAGTCCGAGCAGAAGAAGAA --pam NGG -m 3 --details genome.2bit\n"
     "zedmer scan -f jaspar.meme --only CTCF -o ctcf.bed.gz --index genome.fa.gz"},
    {count_bit, "count", "MOTIFS [options] [FILE...]", "Count hits per sequence and motif, or per window",
     "zedmer count -p adapter=AGATCGGAAGAGC --total reads.fq.gz\n"
     "zedmer count -p TTAGGG --window 10000 genome.fa.gz"},
    {motifs_bit, "motifs", "MOTIFS [options]", "Show how each motif is understood",
     "zedmer motifs -e EcoRI,HinfI -p 'TTGACAN{15,19}TATAAT'\n"
     "zedmer motifs --list-enzymes"},
    {report_bit, "report", "SUMMARY.json... -o FILE", "Make one HTML page, or MultiQC content, of run summaries",
     "zedmer report liver.json brain.json -o report.html\n"
     "zedmer report liver.json brain.json -o zedmer_mqc.json"},
    {zarray_bit, "zarray", "TEXT [--pattern P]", "Print the Z values of any text, or the offsets of P in it",
     "zedmer zarray abracadabra\n"
     "zedmer zarray abracadabra --pattern abra"},
};

constexpr OptionSpec all_options[] = {
    {"Motifs", with_motifs, 'p', "pattern", "[NAME=]PATTERN",
     "IUPAC letters, classes like [ACG] and repeats like N{15,19}. Repeatable; commas separate several"},
    {"Motifs", with_motifs, 'f', "motif-file", "FILE",
     "Patterns (FASTA, list or table) or matrices (MEME, JASPAR, HOMER, TRANSFAC and others). Repeatable",
     Kind::file},
    {"Motifs", with_motifs, 'e', "enzyme", "NAME", "A restriction enzyme's site. Repeatable; commas too"},
    {"Motifs", with_motifs, 0, "only", "ID_OR_NAME", "Keep just these motifs. Repeatable; commas too"},
    {"Motifs", motifs_bit, 0, "list-enzymes", "", "List the enzymes that -e knows"},

    {"Matching", with_motifs, 's', "strand", "both|plus|minus", "The strands to search (default: both)"},
    {"Matching", with_motifs, 0, "skip-masked", "", "Drop hits that touch a lower-case base"},
    {"Matching", with_motifs, 0, "circular", "", "Treat records as rings"},
    {"Matching", with_motifs, 0, "no-overlap", "",
     "Drop a hit that overlaps the last one kept of its motif and strand"},
    {"Matching", with_motifs, 0, "best", "", "Keep only the best hit of each record and motif"},
    {"Matching", searching, 'r', "region", "NAME[:FROM-TO]",
     "Only hits wholly inside this region (1-based, inclusive). Repeatable"},
    {"Matching", searching, 'R', "regions", "FILE.bed", "Only hits wholly inside these regions. Repeatable",
     Kind::file},

    {"Patterns", with_motifs, 'm', "mismatches", "K", "Allow up to K substitutions", Kind::patterns_only},
    {"Patterns", with_motifs, 0, "pam", "SEQ", "Add SEQ to each pattern's 3' end; it takes no mismatch",
     Kind::patterns_only},
    {"Patterns", with_motifs, 0, "pam5", "SEQ", "The same at the 5' end", Kind::patterns_only},
    {"Patterns", with_motifs, 0, "exact-3p", "N", "Allow no mismatch in the last N positions before any PAM",
     Kind::patterns_only},
    {"Patterns", with_motifs, 0, "palindromes", "once|twice",
     "Report a palindrome once with strand '.' (default), or on each strand", Kind::patterns_only},

    {"Matrices", with_motifs, 0, "pvalue", "P", "The largest p-value of a hit (default: 1e-4)",
     Kind::matrices_only},
    {"Matrices", with_motifs, 0, "relative-score", "R",
     "Instead, the least share of the score range, from 0 to 1", Kind::matrices_only},
    {"Matrices", with_motifs, 0, "background", "SOURCE",
     "nrdb (default), uniform, motif, input, four frequencies A,C,G,T, or a MEME background file",
     Kind::matrices_only},
    {"Matrices", with_motifs, 0, "pseudocount", "C", "Added to each column's counts (default: 0.1)",
     Kind::matrices_only},

    {"Output", with_motifs, 'o', "output", "FILE", "Appears whole or not at all; .gz or .bgz is BGZF", Kind::file},
    {"Output", report_bit, 'o', "output", "FILE", "The HTML page; NAME_mqc.json gives MultiQC content",
     Kind::file},
    {"Output", searching, 0, "index", "", "Write a tabix index beside a BGZF output"},
    {"Output", scan_bit, 0, "format", "bed|gff3|fimo", "The format of the rows (default: bed)"},
    {"Output", scan_bit, 0, "details", "", "Add the matched bases, the matrix score and the p-value"},
    {"Output", scan_bit, 0, "flank", "N", "Add up to N bases before and after each hit"},
    {"Output", count_bit, 0, "total", "", "One row a motif: its hits, and the sequences that have one"},
    {"Output", count_bit, 0, "window", "N", "bedGraph of the hit starts in windows of N bases"},
    {"Output", searching, 0, "with-filename", "", "Add the input file's name"},
    {"Output", searching, 0, "header", "", "Start with a line that names the columns"},
    {"Output", searching, 0, "summary", "FILE.json", "Also write a summary of the run", Kind::file},
    {"Output", searching, 0, "sample", "NAME", "The sample's name in the summary and the report"},
    {"Output", searching, 0, "report", "FILE.html", "Also write a one-page report", Kind::file},

    {"Search", zarray_bit, 'p', "pattern", "P", "Print the 0-based offsets of P instead"},

    {"Running", with_motifs, 't', "threads", "N",
     "Busy threads in all (default: the CPUs allowed, 8 at most)"},
    {"Running", searching, 0, "shard", "I/N", "Do part I of N; the outputs, joined in order, are the whole"},
    {"Running", every_command, 'q', "quiet", "", "No progress bar and no warnings"},
    {"Running", every_command, 'h', "help", "", "Show this help"},
    {"Running", every_command, 0, "version", "", "Show the version, the libraries and the vector target"},
};
// clang-format on

}  // namespace

std::span<const CommandSpec> command_specs() {
    return all_commands;
}

std::span<const OptionSpec> option_specs() {
    return all_options;
}

}  // namespace zedmer
