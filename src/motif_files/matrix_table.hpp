#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "motif_files/matrix_fields.hpp"
#include "motif_files/motif_source.hpp"

namespace zedmer::motif_files {

inline constexpr std::string_view only_dna_advice =
    "only DNA and RNA matrices (A, C, G, T or U) can be searched";

enum class Layout { unknown, line_per_position, line_per_base };

/// The numbers of one position as the file gives them, in the order A, C, G, T.
struct PositionWeights {
    PerBase weights{};
    std::size_t line = 0;  ///< Of the smallest weight, so that a negative one can be pointed at.
};

/// Gathers the lines of numbers of one matrix, in either layout and any order of bases.
class MatrixTable {
public:
    explicit MatrixTable(const Source& source) : source_(source) {}

    /// Takes a line for which is_letter_header() holds.
    void add_letter_header(FieldSpan fields, std::size_t line);

    /// Takes a base's letter and numbers, or numbers alone, perhaps followed by a consensus letter.
    void add_row(FieldSpan fields, std::size_t line);

    /// For a format that has only one layout.
    void set_layout(Layout layout) { layout_ = layout; }
    Layout layout() const { return layout_; }

    std::size_t row_count() const { return lines_.size(); }
    bool has_letter_header() const { return !letters_.empty() && layout_ == Layout::line_per_position; }

    /// Whether there are four rows that can only be the four bases.
    bool has_all_bases() const;

    /// Settles the layout, by `usual` where the numbers do not tell, and returns 1 to 1,000 positions.
    /// `line` is where the matrix starts.
    std::vector<PositionWeights> positions(std::size_t line, Layout usual = Layout::unknown);

    void clear();

private:
    double at(std::size_t row, std::size_t column) const { return values_[row * row_size_ + column]; }
    void add_letter(char letter, std::size_t line);
    void add_number(std::string_view field, std::size_t line);
    std::optional<std::size_t> first_misnumbered_row() const;
    bool has_even_sums(Layout layout) const;
    Layout guess_layout(Layout usual) const;
    void check_position_rows() const;
    void check_base_rows() const;

    const Source& source_;
    Layout layout_ = Layout::unknown;
    std::string letters_;  ///< The bases in the file's order; empty if it does not say.
    std::vector<double> values_;
    std::vector<std::size_t> lines_;
    std::size_t row_size_ = 0;
    std::size_t extra_column_ = 0;  ///< From 1: the one that the header names after the bases.
};

}  // namespace zedmer::motif_files
