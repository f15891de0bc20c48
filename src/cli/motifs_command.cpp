#include "cli/commands.hpp"
#include "cli/motif_arguments.hpp"
#include "match/plan.hpp"
#include "motif/chance.hpp"
#include "motif_files/enzymes.hpp"
#include "output/output_stream.hpp"
#include "support/text.hpp"

namespace zedmer {
namespace {

std::string enzyme_list() {
    std::string text = "enzyme\tsite\n";
    for (const Enzyme& enzyme : enzymes()) text.append(enzyme.name).append("\t").append(enzyme.site) += '\n';
    return text;
}

std::string kind_of(PatternView pattern) {
    if (shortest_length(pattern) != pattern.size()) return "gapped";
    return has_single_bases(pattern) ? "exact" : "iupac";
}

std::string motif_row(const MotifSet& motifs, const Plan& plan, std::uint32_t motif) {
    const ScoredMatrix* const matrix = motifs.matrix(motif);
    const Pattern pattern =
        matrix != nullptr ? parse_pattern(consensus(*motifs[motif].matrix)) : motifs.whole_pattern(motif);
    const std::size_t shortest = shortest_length(pattern);
    const std::vector<std::string> fields{
        motifs[motif].name,
        matrix != nullptr ? "matrix" : kind_of(pattern),
        std::to_string(shortest) + (shortest == pattern.size() ? "" : "-" + std::to_string(pattern.size())),
        to_string(pattern),
        to_string(reverse_complement(pattern)),
        std::string(name_of(plan.method_of(motif))),
        format_real(1e6 * expected_hits(motifs, motif, uniform_composition)),
        matrix != nullptr && matrix->is_reachable() ? format_real(matrix->score(matrix->slack())) : ".",
        matrix != nullptr ? format_real(matrix->pvalue(0), 3) : "."};
    return join(fields, "\t") + '\n';
}

}  // namespace

void run_motifs_command(const Arguments& arguments, Console& console) {
    if (!arguments.operands().empty()) {
        throw UsageError("'zedmer motifs' reads no sequences; give " +
                         in_quotes(arguments.operands().front()) +
                         " with -f if it holds motifs, or with -p if it is one");
    }
    const std::string path = arguments.text("output").value_or("-");
    for (const std::string& file : motif_files_from(arguments)) refuse_same_file(path, file);
    OutputStream output(path, 0);
    if (arguments.has("list-enzymes")) {
        output.write(enzyme_list());
    } else {
        const MotifSet motifs = motifs_from(arguments, console, []() -> PerBase {
            throw UsageError(
                "--background input needs sequences, and 'zedmer motifs' reads none; give four frequencies");
        });
        const Plan plan = make_plan(motifs, {&chosen_kernels(), threads_from(arguments)});
        constexpr std::size_t write_size = 1 << 16;
        std::string text =
            "name\tkind\tlength\tpattern\treverse_complement\tmatcher\tchance_hits_per_Mb\tthreshold\tbest_"
            "pvalue\n";
        for (std::uint32_t motif = 0; motif < motifs.size(); ++motif) {
            text += motif_row(motifs, plan, motif);
            if (text.size() >= write_size) output.write(std::exchange(text, ""));
        }
        output.write(text);
    }
    output.finish();
    output.file().publish();
}

}  // namespace zedmer
