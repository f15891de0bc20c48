#include "summary/expectation.hpp"

#include "motif/chance.hpp"

namespace zedmer {
namespace {

// No hit hangs off an end, which matters for reads. A ring that is searched whole has no end.
double starts_with_room(const Summary& summary, double width) {
    const Totals& totals = summary.totals;
    const auto bases = static_cast<double>(totals.bases);
    const bool has_ends = !summary.settings.circular || summary.settings.region_digest.has_value();
    const double lost = has_ends ? static_cast<double>(totals.stretches) * (width - 1) : 0;
    const double known_share = static_cast<double>(totals.known_bases()) / bases;
    const double unmasked_share = 1 - static_cast<double>(totals.skipped_as_masked) / bases;
    return std::max(0.0, bases - lost) * known_share * unmasked_share;
}

}  // namespace

MotifSet searched_pattern(const RunSettings& settings, const std::string& pattern) {
    MatchOptions options;
    options.strands = settings.strand == "plus"    ? Strands::plus
                      : settings.strand == "minus" ? Strands::minus
                                                   : Strands::both;
    options.palindromes_twice = settings.palindromes_twice;
    options.mismatches = static_cast<unsigned>(settings.mismatches);
    options.pam = settings.pam;
    options.pam5 = settings.pam5;
    options.exact_3p = static_cast<unsigned>(settings.exact_3p);
    return {{make_pattern_motif("", pattern)}, options};
}

std::optional<double> hits_by_chance(const Summary& summary, const MotifSummary& motif) {
    if (summary.settings.best) return std::nullopt;
    const auto known = static_cast<double>(summary.totals.known_bases());
    if (known == 0) return 0.0;
    PerBase composition{};
    for (std::size_t base = 0; base < 4; ++base)
        composition[base] = static_cast<double>(summary.totals.acgt[base]) / known;
    if (motif.pattern) {
        const MotifSet searched = searched_pattern(summary.settings, *motif.pattern);
        const Pattern whole = searched.whole_pattern(0);
        const double mean_width = static_cast<double>(shortest_length(whole) + whole.size()) / 2;
        return expected_hits(searched, 0, composition) * starts_with_room(summary, mean_width);
    }
    const MatrixModel& matrix = *motif.matrix;
    if (!matrix.slack) return 0.0;
    const auto slack = static_cast<std::uint32_t>(*matrix.slack);
    double chance = 0;
    if (summary.settings.strand != "minus") chance += expected_hits(matrix.deficits, slack, composition);
    if (summary.settings.strand != "plus")
        chance += expected_hits(matrix.deficits, slack, complement(composition));
    return chance * starts_with_room(summary, static_cast<double>(matrix.deficits.size()));
}

}  // namespace zedmer
