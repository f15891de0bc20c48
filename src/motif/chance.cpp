#include "motif/chance.hpp"

#include <algorithm>
#include <numeric>

namespace zedmer {

double expected_hits(PatternView pattern, unsigned mismatches, const PerBase& composition) {
    // weights[k] sums, over the spellings so far, the chance of exactly k mismatches.
    std::vector<double> weights(std::min<std::size_t>(mismatches, pattern.size()) + 1);
    weights[0] = 1;
    std::vector<double> taking_all;  // The spellings that took every optional position of this run.
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const Position position = pattern[i];
        if (position.is_optional && (i == 0 || pattern[i - 1] != position)) taking_all = weights;
        std::vector<double>& extended = position.is_optional ? taking_all : weights;
        const double match = std::min(1.0, chance_of(position.bases, composition));
        const double miss = position.is_protected ? 0 : 1 - match;
        for (std::size_t k = std::min(i + 2, extended.size()); k-- > 0;) {
            extended[k] = extended[k] * match + (k > 0 ? extended[k - 1] * miss : 0);
            if (position.is_optional) weights[k] += extended[k];
        }
    }
    const auto ends = static_cast<double>(pattern.size() - shortest_length(pattern) + 1);
    const double expected = std::accumulate(weights.begin(), weights.end(), 0.0);
    return expected < ends ? expected : ends;
}

double expected_hits(std::span<const DeficitColumn> columns, std::uint32_t slack,
                     const PerBase& composition) {
    return deficit_distribution(columns, composition, slack).back();
}

double expected_hits(const MotifSet& motifs, std::uint32_t motif, const PerBase& composition) {
    double expected = 0;
    for (const bool minus : {false, true}) {
        if (!motifs.is_searched({motif, minus})) continue;
        const PerBase on_strand = minus ? complement(composition) : composition;
        const ScoredMatrix* const matrix = motifs.matrix(motif);
        if (matrix != nullptr && matrix->is_reachable()) {
            expected += expected_hits(matrix->columns(), matrix->slack(), on_strand);
        }
        for (std::uint32_t form = 0; form < motifs.form_count(motif); ++form) {
            expected += expected_hits(motifs.form(motif, form), motifs.options().mismatches, on_strand);
        }
    }
    return expected;
}

}  // namespace zedmer
