#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "motif/motif.hpp"
#include "zedmer/options.hpp"

namespace zedmer {

/// For each base, how far its integer score falls short of the column's best.
using DeficitColumn = std::array<std::uint16_t, 4>;

/// Element d is the chance that the deficits of random bases sum to at most d, for d up to `most`.
std::vector<double> deficit_distribution(std::span<const DeficitColumn> columns, const PerBase& composition,
                                         std::size_t most);

std::vector<DeficitColumn> reverse_complement(std::span<const DeficitColumn> columns);

/// A matrix scaled to integers as FIMO does, with its threshold and the p-value of every score that passes.
/// Scores are handled as deficits: the best possible sum minus the window's.
class ScoredMatrix {
public:
    /// Throws UsageError if a score would be infinite or the background is missing.
    ScoredMatrix(const Motif& motif, const MatchOptions& options);

    std::span<const DeficitColumn> columns() const { return columns_; }
    std::uint32_t width() const { return static_cast<std::uint32_t>(columns_.size()); }

    /// Whether even the best window passes the threshold.
    bool is_reachable() const { return is_reachable_; }

    /// The largest deficit of a hit; 0 for a matrix that is not reachable.
    std::uint32_t slack() const { return static_cast<std::uint32_t>(pvalues_.size() - 1); }

    double score(std::uint32_t deficit) const { return (best_sum_ - deficit) / scale_ + width() * offset_; }
    double pvalue(std::uint32_t deficit) const { return pvalues_[deficit]; }
    std::span<const std::uint16_t> bed_scores() const { return bed_scores_; }  ///< By deficit.

private:
    void scale_to_integers(const std::vector<PerBase>& log_odds);
    void find_threshold(const PerBase& background, const MatchOptions& options);
    void fill_bed_scores();

    std::vector<DeficitColumn> columns_;
    std::vector<double> pvalues_;
    std::vector<std::uint16_t> bed_scores_;
    double offset_ = 0;
    double scale_ = 1;
    std::uint32_t best_sum_ = 0;
    bool is_reachable_ = true;
};

/// The likeliest base of each column, or an IUPAC letter where none dominates.
std::string consensus(const Matrix& matrix);

}  // namespace zedmer
