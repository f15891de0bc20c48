#include "summary/blank_summary.hpp"

#include <cmath>

#include "io/input_file.hpp"
#include "summary/digest.hpp"
#include "summary/readable_name.hpp"
#include "support/text.hpp"
#include "zedmer/scanner.hpp"

namespace zedmer {
namespace {

// A URL's query and user part can hold secrets, and summaries get passed around.
std::string_view input_base_name(std::string_view path) {
    if (path == "-") return "stdin";
    if (path.starts_with("/dev/fd/") || path.starts_with("/proc/self/fd/")) return "pipe";
    const bool is_remote = is_url(path);
    if (is_remote) path = path.substr(0, path.find_first_of("?#"));
    return path.substr(path.find_last_of(is_remote ? "/@" : "/") + 1);
}

std::string digest_of_motifs(const MotifSet& motifs) {
    Digest digest;
    for (std::uint32_t motif = 0; motif < motifs.size(); ++motif) {
        digest.add(motifs[motif].name);
        digest.add(motifs[motif].pattern);
        if (motifs[motif].matrix == nullptr) continue;
        for (const DeficitColumn& column : motifs.matrix(motif)->columns()) {
            for (const std::uint16_t deficit : column) digest.add(deficit);
        }
    }
    return digest.hex();
}

void describe_inputs(const ScanJob& job, RunSettings& settings) {
    settings.input_count = job.inputs.size();
    for (const Input& input : job.inputs) {
        settings.input_bytes += input.size.value_or(0);
        if (settings.inputs.size() < RunSettings::most_inputs)
            settings.inputs.push_back(readable_name(input_base_name(input.name)));
    }
    if (job.regions == nullptr) return;
    Digest digest;
    for (const auto& [name, intervals] : job.regions->by_name()) {
        digest.add(name);
        for (const Interval interval : intervals) {
            digest.add(interval.begin);
            digest.add(interval.end);
        }
    }
    settings.region_digest = digest.hex();
}

void describe_options(const MatchOptions& options, RunSettings& settings) {
    settings.strand = options.strands == Strands::both   ? "both"
                      : options.strands == Strands::plus ? "plus"
                                                         : "minus";
    settings.circular = options.circular;
    settings.skip_masked = options.skip_masked;
    settings.no_overlap = options.no_overlap;
    settings.best = options.best;
    settings.palindromes_twice = options.palindromes_twice;
    settings.mismatches = options.mismatches;
    settings.pam = clean_pattern(options.pam);
    settings.pam5 = clean_pattern(options.pam5);
    settings.exact_3p = options.exact_3p;
    settings.pvalue = options.pvalue;
    settings.relative_score = options.relative_score;
    settings.pseudocount = options.pseudocount;
    settings.background_from_motif = options.background_from_motif;
    const auto [a, c, g, t] = options.background;
    const double total = a + c + g + t;
    for (std::size_t base = 0; base < 4; ++base)
        settings.background[base] = total > 0 ? std::round(options.background[base] / total * 1e9) / 1e9 : 0;
}

MatrixModel matrix_model_of(const Matrix& matrix, const ScoredMatrix& scored) {
    MatrixModel model;
    for (const MatrixColumn& column : matrix.columns) {
        auto& rounded = model.thousandths.emplace_back();
        for (std::size_t base = 0; base < 4; ++base)
            rounded[base] = static_cast<std::uint16_t>(std::lround(1000 * column.probabilities[base]));
    }
    model.deficits.assign(scored.columns().begin(), scored.columns().end());
    if (scored.is_reachable()) model.slack = scored.slack();
    return model;
}

// Very long motifs end the list early, so that the file stays small whatever they are.
void list_first_motifs(const MotifSet& motifs, Summary& summary) {
    constexpr std::size_t most_model_bytes = 2'000'000;
    constexpr std::size_t bytes_a_column = 40;
    std::size_t bytes = 0;
    for (std::uint32_t index = 0;
         index < motifs.size() && index < Summary::most_motifs && bytes < most_model_bytes; ++index) {
        const Motif& motif = motifs[index];
        MotifSummary& listed = summary.motifs.emplace_back();
        listed.name = readable_name(motif.name);
        if (motif.matrix) {
            listed.matrix = matrix_model_of(*motif.matrix, *motifs.matrix(index));
            bytes += bytes_a_column * motif.matrix->columns.size();
        } else {
            listed.pattern = motif.pattern;
            listed.by_mismatches.resize(summary.mismatch_levels());
            bytes += motif.pattern.size();
        }
    }
}

}  // namespace

Summary blank_summary(const MotifSet& motifs, const ScanJob& job, const std::optional<std::string>& sample) {
    Summary summary;
    summary.zedmer_version = version();
    summary.sample = readable_name(sample ? *sample : default_sample_name(job.inputs.front().name));
    summary.settings.motif_count = motifs.size();
    summary.settings.motif_digest = digest_of_motifs(motifs);
    describe_inputs(job, summary.settings);
    describe_options(motifs.options(), summary.settings);
    list_first_motifs(motifs, summary);
    summary.positions.tracks.resize(summary.track_count());
    if (job.shard.count > 1) {
        const char* const cuts = job.cuts == ScanJob::Cuts::anywhere  ? "anywhere"
                                 : job.cuts == ScanJob::Cuts::nowhere ? "nowhere"
                                                                      : "between_records";
        summary.shard = {job.shard.number, job.shard.count, cuts, {}};
    }
    return summary;
}

std::string default_sample_name(std::string_view path) {
    std::string_view name = input_base_name(path);
    for (const std::string_view ending : {".GZ", ".BGZ", ".BGZF", ".BZ2", ".XZ", ".ZST", ".FA", ".FASTA",
                                          ".FNA", ".FAS", ".FFN", ".FQ", ".FASTQ", ".2BIT"}) {
        if (name.size() > ending.size() && to_upper(name).ends_with(ending))
            name.remove_suffix(ending.size());
    }
    return name.empty() ? "sample" : std::string(name);
}

}  // namespace zedmer
