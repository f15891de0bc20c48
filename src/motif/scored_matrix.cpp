#include "motif/scored_matrix.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "support/text.hpp"
#include "zedmer/error.hpp"

namespace zedmer {
namespace {

constexpr double cell_range = 1000;
constexpr double highest_bed_score = 1000;

PerBase background_for(const Motif& motif, const MatchOptions& options) {
    if (options.background_from_motif && !motif.matrix->background) {
        throw UsageError("--background motif: the file of " + in_quotes(motif.name) +
                         " states no background; choose nrdb, uniform, input or four frequencies");
    }
    PerBase background = options.background_from_motif ? *motif.matrix->background : options.background;
    const double total = std::accumulate(background.begin(), background.end(), 0.0);
    for (double& frequency : background) {
        if (!(frequency > 0 && frequency / total > 1e-100)) {
            throw UsageError("the background needs four frequencies above 0, for A, C, G and T");
        }
        // Frequencies that sum to 1 but for rounding stay exactly as they were given.
        if (std::abs(total - 1) > 1e-12) frequency /= total;
    }
    if (options.strands == Strands::both) {
        background[0] = background[3] = (background[0] + background[3]) / 2;
        background[1] = background[2] = (background[1] + background[2]) / 2;
    }
    return background;
}

std::vector<PerBase> log_odds_of(const Motif& motif, const PerBase& background, double pseudocount) {
    std::vector<PerBase> log_odds;
    for (const MatrixColumn& column : motif.matrix->columns) {
        PerBase& scores = log_odds.emplace_back();
        for (std::size_t base = 0; base < 4; ++base) {
            const double count = column.probabilities[base] * column.sites + pseudocount * background[base];
            scores[base] = std::log2(count / (column.sites + pseudocount) / background[base]);
            if (!std::isfinite(scores[base])) {
                throw UsageError("matrix " + in_quotes(motif.name) + " has a count of 0 in column " +
                                 std::to_string(log_odds.size()) +
                                 ", whose score is minus infinity; give a --pseudocount above 0");
            }
        }
    }
    return log_odds;
}

std::uint16_t worst_of(const DeficitColumn& column) {
    return *std::max_element(column.begin(), column.end());
}

std::uint16_t bed_score_of(double pvalue) {
    return static_cast<std::uint16_t>(std::min(highest_bed_score, std::round(-10 * std::log10(pvalue))));
}

}  // namespace

// Each sum runs over A, C, G, T in turn and then from the best score down, as FIMO's do, so that the
// rounding is the same.
std::vector<double> deficit_distribution(std::span<const DeficitColumn> columns, const PerBase& composition,
                                         std::size_t most) {
    std::size_t margin = 0;
    for (const DeficitColumn& column : columns) margin = std::max<std::size_t>(margin, worst_of(column));
    std::vector<double> before(margin + most + 1);
    std::vector<double> after(before.size());
    before[margin] = 1;
    std::size_t reach = 0;
    const auto [a, c, g, t] = composition;
    for (const DeficitColumn& column : columns) {
        reach = std::min(most, reach + worst_of(column));
        const double* const in = before.data() + margin;
        const double* const with_a = in - column[0];
        const double* const with_c = in - column[1];
        const double* const with_g = in - column[2];
        const double* const with_t = in - column[3];
        double* __restrict const out = after.data() + margin;
        for (std::size_t d = 0; d <= reach; ++d) {
            out[d] = with_a[d] * a + with_c[d] * c + with_g[d] * g + with_t[d] * t;
        }
        before.swap(after);
    }
    std::vector<double> cumulative(most + 1);
    double sum = 0;
    for (std::size_t d = 0; d <= most; ++d) cumulative[d] = std::min(1.0, sum += before[margin + d]);
    return cumulative;
}

std::vector<DeficitColumn> reverse_complement(std::span<const DeficitColumn> columns) {
    std::vector<DeficitColumn> reversed(columns.rbegin(), columns.rend());
    for (DeficitColumn& column : reversed) std::reverse(column.begin(), column.end());
    return reversed;
}

ScoredMatrix::ScoredMatrix(const Motif& motif, const MatchOptions& options) {
    const PerBase background = background_for(motif, options);
    scale_to_integers(log_odds_of(motif, background, options.pseudocount));
    find_threshold(background, options);
    fill_bed_scores();
}

void ScoredMatrix::scale_to_integers(const std::vector<PerBase>& log_odds) {
    double lowest = log_odds[0][0];
    double highest = lowest;
    for (const PerBase& scores : log_odds) {
        lowest = std::min(lowest, *std::min_element(scores.begin(), scores.end()));
        highest = std::max(highest, *std::max_element(scores.begin(), scores.end()));
    }
    offset_ = std::floor(lowest);
    // A matrix that equals the background has no range to scale.
    scale_ = highest - offset_ < 1e-9 ? 1 : std::max(1.0, std::floor(cell_range / (highest - offset_)));
    for (const PerBase& scores : log_odds) {
        DeficitColumn cells{};
        for (std::size_t base = 0; base < 4; ++base) {
            cells[base] = static_cast<std::uint16_t>(std::lround((scores[base] - offset_) * scale_));
        }
        const std::uint16_t best = *std::max_element(cells.begin(), cells.end());
        for (std::uint16_t& cell : cells) cell = best - cell;
        columns_.push_back(cells);
        best_sum_ += best;
    }
}

void ScoredMatrix::find_threshold(const PerBase& background, const MatchOptions& options) {
    std::size_t worst = 0;
    for (const DeficitColumn& column : columns_) worst += worst_of(column);
    if (options.relative_score) {
        std::size_t slack = 0;
        const auto relative = [&](std::size_t d) {
            return static_cast<double>(worst - d) / static_cast<double>(worst);
        };
        while (slack < worst && relative(slack + 1) >= *options.relative_score) ++slack;
        pvalues_ = deficit_distribution(columns_, background, slack);
        return;
    }
    // Only the tail is needed, and how long it is shows only once it is computed.
    for (std::size_t most = std::min(worst, worst / 5 + 1);; most = std::min(worst, most * 2)) {
        pvalues_ = deficit_distribution(columns_, background, most);
        if (most == worst || pvalues_.back() > options.pvalue) break;
    }
    is_reachable_ = pvalues_.front() <= options.pvalue;
    const auto passing_end = std::upper_bound(pvalues_.begin() + 1, pvalues_.end(), options.pvalue);
    pvalues_.erase(is_reachable_ ? passing_end : pvalues_.begin() + 1, pvalues_.end());
    pvalues_.shrink_to_fit();
}

// The p-values rise and their scores fall, so a logarithm is needed only near the next half-way point.
void ScoredMatrix::fill_bed_scores() {
    bed_scores_.resize(pvalues_.size());
    std::uint16_t score = 0;
    double safely_same = -1;
    for (std::size_t deficit = 0; deficit < pvalues_.size(); ++deficit) {
        if (pvalues_[deficit] > safely_same) {
            score = bed_score_of(pvalues_[deficit]);
            safely_same = std::pow(10, (0.5 - score) / 10) * (1 - 1e-9);
        }
        bed_scores_[deficit] = score;
    }
}

std::string consensus(const Matrix& matrix) {
    std::string letters;
    for (const MatrixColumn& column : matrix.columns) {
        const PerBase& p = column.probabilities;
        const double highest = *std::max_element(p.begin(), p.end());
        BaseSet common = 0;
        for (unsigned base = 0; base < 4; ++base)
            common |= static_cast<BaseSet>(p[base] * 2 >= highest) << base;
        letters += iupac_letters[common];
    }
    return letters;
}

}  // namespace zedmer
