#include "summary/check_summary.hpp"

#include <numeric>

#include "summary/expectation.hpp"
#include "support/text.hpp"
#include "zedmer/error.hpp"

namespace zedmer {
namespace {

void require_sound(bool holds, const std::string& complaint) {
    if (!holds) throw SummaryFault(complaint);
}

std::uint64_t sum_of_counts(std::span<const std::uint64_t> counts) {
    return std::accumulate(counts.begin(), counts.end(), std::uint64_t{0});
}

bool is_plain_pattern(const std::string& text) {
    try {
        return text == clean_pattern(text) && !parse_pattern(text).empty();
    } catch (const UsageError&) {
        return false;
    }
}

void check_run_settings(const RunSettings& settings) {
    require_sound(settings.strand == "both" || settings.strand == "plus" || settings.strand == "minus",
                  "settings.strand is not both, plus or minus");
    require_sound(
        settings.inputs.size() == std::min<std::uint64_t>(settings.input_count, RunSettings::most_inputs),
        "settings.inputs does not agree with input_count");
    require_sound(settings.mismatches <= max_pattern_span && settings.exact_3p <= max_pattern_span,
                  "settings.mismatches or exact_3p is out of range");
    for (const std::string* const pam : {&settings.pam, &settings.pam5})
        require_sound(pam->empty() || is_plain_pattern(*pam), "a PAM is not a pattern");
}

bool is_sound_matrix(const MatrixModel& matrix) {
    constexpr std::uint16_t largest_deficit = 4096;  // Above the range of log2 over all doubles.
    const std::size_t width = matrix.deficits.size();
    if (width == 0 || width > max_matrix_width || matrix.thousandths.size() != width) return false;
    std::uint64_t worst = 0;
    for (std::size_t column = 0; column < width; ++column) {
        const auto [a, c, g, t] = matrix.thousandths[column];
        const std::uint16_t deficit =
            *std::max_element(matrix.deficits[column].begin(), matrix.deficits[column].end());
        if (std::abs(a + c + g + t - 1000) > 4 || deficit > largest_deficit) return false;
        worst += deficit;
    }
    return matrix.slack.value_or(0) <= worst;
}

void check_listed_motif(const Summary& summary, const MotifSummary& motif) {
    const std::string which = "motif " + in_quotes(motif.name);
    require_sound(motif.pattern.has_value() != motif.matrix.has_value(),
                  which + " needs a pattern or a matrix");
    require_sound(motif.by_mismatches.size() == (motif.pattern ? summary.mismatch_levels() : 0),
                  which + " has the wrong number of mismatch counts");
    require_sound(motif.hits == motif.plus + motif.minus + motif.unstranded &&
                      (motif.matrix || motif.hits == sum_of_counts(motif.by_mismatches)) &&
                      motif.sequences_with_hit <= std::min(motif.hits, summary.totals.sequences_with_hit),
                  "the counts of " + which + " do not add up");
    if (motif.matrix)
        return require_sound(is_sound_matrix(*motif.matrix), which + " has an impossible matrix");
    require_sound(is_plain_pattern(*motif.pattern), which + " has an impossible pattern");
    try {
        searched_pattern(summary.settings, *motif.pattern);
    } catch (const UsageError&) {
        throw SummaryFault(which + " does not suit the settings");
    }
}

void check_density(const Summary& summary, const Density& density, std::uint64_t hits,
                   const std::string& which) {
    require_sound(density.begin <= density.end &&
                      density.bin_width == Density::bin_width_for(density.begin, density.end) &&
                      density.tracks.size() == summary.track_count(),
                  which + " has the wrong bins");
    std::uint64_t binned = 0;
    for (const auto& track : density.tracks) {
        require_sound(track.size() == density.bin_count(), which + " has the wrong number of bins");
        binned += sum_of_counts(track);
    }
    require_sound(binned == hits, which + " does not add up to its hits");
}

void check_listed_sequence(const Summary& summary, const SequenceSummary& sequence) {
    const std::string which = "sequence " + in_quotes(sequence.name);
    const Density& density = sequence.density;
    check_density(summary, density, sequence.hits, "the density of " + which);
    require_sound(sequence.bases <= std::min(density.end - density.begin, summary.totals.bases) &&
                      density.end <= sequence.length.value_or(density.end) &&
                      sequence.hits <= summary.totals.hits,
                  "the sizes of " + which + " do not agree");
}

void check_shard_part(const Summary& summary, const ShardSummary& shard) {
    require_sound(shard.number >= 1 && shard.number <= shard.count && shard.shared.size() <= 2,
                  "shard is out of range");
    for (const auto& [sequence, rows] : shard.shared) {
        check_listed_sequence(summary, sequence);
        require_sound(std::adjacent_find(rows.begin(), rows.end(), std::greater_equal<>()) == rows.end() &&
                          (rows.empty() ? sequence.hits == 0 : rows.back() <= summary.motifs.size()),
                      "shard.shared.motifs_with_hit is out of order or range");
    }
}

}  // namespace

void check_summary(const Summary& summary) {
    const Totals& totals = summary.totals;
    check_run_settings(summary.settings);
    require_sound(!summary.motifs.empty() &&
                      summary.motifs.size() <=
                          std::min<std::uint64_t>(summary.settings.motif_count, Summary::most_motifs),
                  "motifs does not agree with motif_count");
    std::uint64_t hits = summary.other_motifs.hits;
    for (const MotifSummary& motif : summary.motifs) {
        check_listed_motif(summary, motif);
        hits += motif.hits;
    }
    require_sound(hits == totals.hits, "the motifs' hits do not add up to totals.hits");
    // A shard counts the hits of a sequence whose end, and so whose place in `sequences`, a later shard has.
    const std::uint64_t sequences = totals.sequences + (summary.shard ? 1 : 0);
    require_sound(
        std::max({totals.known_bases(), totals.skipped_as_masked, totals.stretches}) <= totals.bases &&
            totals.sequences_with_hit <= std::min(sequences, totals.hits) &&
            summary.other_motifs.sequences_with_hit <= totals.sequences_with_hit,
        "the totals do not agree with each other");
    check_density(summary, summary.positions, totals.hits, "positions");
    require_sound(
        summary.longest.size() <= std::min<std::uint64_t>(totals.sequences, Summary::most_sequences),
        "longest has too many sequences");
    for (const SequenceSummary& sequence : summary.longest) {
        require_sound(sequence.length && sequence.bases > 0, "longest has a sequence without a length");
        check_listed_sequence(summary, sequence);
    }
    if (summary.shard) check_shard_part(summary, *summary.shard);
}

}  // namespace zedmer
