#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "dna/alphabet.hpp"

namespace zedmer {

inline constexpr std::size_t max_pattern_span = 100'000;
inline constexpr std::size_t max_matrix_width = 1'000;
inline constexpr std::size_t max_motif_count = 10'000'000;

struct MatrixColumn {
    PerBase probabilities{};  ///< Sums to 1.
    double sites = 0;         ///< How many observations the probabilities rest on.
};

/// A weight matrix as its file gives it, before any background or pseudocount.
struct Matrix {
    std::string id;                     ///< FIMO's motif_id; never empty.
    std::string alternate_name;         ///< FIMO's motif_alt_id; may be empty.
    std::vector<MatrixColumn> columns;  ///< 1 to max_matrix_width of them.
    std::optional<PerBase> background;  ///< The one that a MEME file states.
};

/// A motif as the user gave it: a pattern or a matrix.
struct Motif {
    std::string name;                      ///< Never empty, and without blanks.
    std::string pattern;                   ///< Checked, as clean_pattern() leaves it; empty for a matrix.
    std::shared_ptr<const Matrix> matrix;  ///< Null for a pattern.
};

/// An empty name stands for the pattern itself. Throws UsageError for a bad pattern.
Motif make_pattern_motif(std::string_view name, std::string_view pattern);

/// Named ID_NAME, or ID where the matrix has no other name.
Motif make_matrix_motif(Matrix matrix);

/// Throws UsageError if `count` motifs are more than one run takes.
void check_motif_count(std::size_t count);

void append_motifs(std::vector<Motif>& motifs, std::vector<Motif> more);

/// Keeps the motifs that have one of `wanted` as their name, ID or alternate name.
/// Throws UsageError for one that selects nothing.
void keep_only(std::vector<Motif>& motifs, const std::vector<std::string>& wanted);

}  // namespace zedmer
