#include "motif_files/matrix_table.hpp"

#include <algorithm>

namespace zedmer::motif_files {
namespace {

constexpr std::size_t amino_acid_count = 20;

[[noreturn]] void refuse_width(const Source& source, std::size_t line) {
    source.fail(line, "the matrix is wider than the limit of 1,000 positions; trim it");
}

[[noreturn]] void refuse_shape(const Source& source, std::size_t line, std::size_t count,
                               const char* things) {
    const std::string found = "the matrix has " + std::to_string(count) + " " + things;
    if (count == amino_acid_count)
        source.fail(line, found + ", as for protein; " + std::string(only_dna_advice));
    source.fail(line, found + "; it needs four rows or four columns, for A, C, G and T");
}

bool counts_up(const std::vector<double>& values) {
    const auto is_no_step = [](double a, double b) { return b != a + 1; };
    return !values.empty() && values[0] <= 1 &&
           std::adjacent_find(values.begin(), values.end(), is_no_step) == values.end();
}

}  // namespace

void MatrixTable::add_letter(char letter, std::size_t line) {
    const char base = letter == 'U' ? 'T' : letter;
    if (base_letters.find(base) == std::string_view::npos) {
        source_.fail(line, "the matrix has the letter " + in_quotes({&letter, 1}) +
                               ", so its alphabet is protein or custom; " + std::string(only_dna_advice));
    }
    if (letters_.find(base) != std::string::npos) {
        source_.fail(line,
                     "the matrix has " + in_quotes({&base, 1}) + " twice; give A, C, G and T once each");
    }
    letters_ += base;
}

void MatrixTable::add_letter_header(FieldSpan fields, std::size_t line) {
    layout_ = Layout::line_per_position;
    if (row_letter(fields.back()) == 0) extra_column_ = fields.size();
    for (const std::string_view field : fields) {
        if (const char letter = row_letter(field)) add_letter(letter, line);
    }
}

void MatrixTable::add_number(std::string_view field, std::size_t line) {
    // Far above any real count, and far enough below overflow for every sum and product.
    constexpr double largest_weight = 1e15;
    const auto value = parse_real(field);
    if (!value) {
        const bool has_comma = field.find(',') != std::string_view::npos;
        source_.fail(line, in_quotes(field) + " is not a usable number; " +
                               (has_comma ? "write decimals with a point, and thousands without a comma"
                                          : "a matrix holds counts or probabilities"));
    }
    if (*value > largest_weight)
        source_.fail(line, in_quotes(field) + " is too large for a count; scale it down");
    values_.push_back(*value);
}

void MatrixTable::add_row(FieldSpan fields, std::size_t line) {
    const char letter = layout_ == Layout::line_per_position ? '\0' : row_letter(fields.front());
    if (letter != 0 && layout_ == Layout::unknown && lines_.size() == 1 && counts_up(values_)) {
        // R and pandas number the columns.
        values_.clear();
        lines_.clear();
    }
    if (!lines_.empty() && (letter != 0) != (layout_ == Layout::line_per_base)) {
        source_.fail(line, "only some rows of the matrix start with their base; label all four or none");
    }
    if (letter != 0) {
        layout_ = Layout::line_per_base;
        add_letter(letter, line);
        fields = fields.subspan(1);
    } else if (fields.size() == extra_column_ || (fields.size() > 4 && row_letter(fields.back()) != 0)) {
        fields = fields.first(fields.size() - 1);
    }
    if (fields.size() > max_matrix_width || lines_.size() == max_matrix_width) refuse_width(source_, line);
    for (const std::string_view field : fields) add_number(field, line);
    if (lines_.empty()) row_size_ = fields.size();
    if (fields.size() != row_size_) {
        source_.fail(line, "the matrix is ragged: this row has " + std::to_string(fields.size()) +
                               " numbers and line " + std::to_string(lines_.front()) + " has " +
                               std::to_string(row_size_) + "; check for a lost number or a cut file");
    }
    lines_.push_back(line);
}

bool MatrixTable::has_all_bases() const {
    if (row_count() != 4 || layout_ == Layout::line_per_position) return false;
    return layout_ == Layout::line_per_base ||
           (row_size_ != 4 && (row_size_ != 5 || first_misnumbered_row()));
}

std::optional<std::size_t> MatrixTable::first_misnumbered_row() const {
    const std::size_t first_number = at(0, 0) == 0 ? 0 : 1;
    for (std::size_t row = 0; row < row_count(); ++row) {
        if (at(row, 0) != static_cast<double>(first_number + row)) return row;
    }
    return std::nullopt;
}

// Every position rests on about the same number of sites, whereas the bases' totals differ.
bool MatrixTable::has_even_sums(Layout layout) const {
    constexpr double tolerance = 1.03;
    const bool by_line = layout == Layout::line_per_position;
    std::vector<double> sums(by_line ? row_count() : row_size_);
    for (std::size_t row = 0; row < row_count(); ++row) {
        for (std::size_t column = by_line ? row_size_ - 4 : 0; column < row_size_; ++column) {
            sums[by_line ? row : column] += at(row, column);
        }
    }
    const auto [least, most] = std::minmax_element(sums.begin(), sums.end());
    return *most <= *least * tolerance;
}

Layout MatrixTable::guess_layout(Layout usual) const {
    const bool fits_positions = row_size_ == 4 || (row_size_ == 5 && !first_misnumbered_row());
    if (!fits_positions) {
        return row_count() != 4 && row_size_ == amino_acid_count ? Layout::line_per_position
                                                                 : Layout::line_per_base;
    }
    if (row_count() != 4) return Layout::line_per_position;
    const bool even_lines = has_even_sums(Layout::line_per_position);
    if (even_lines != has_even_sums(Layout::line_per_base)) {
        return even_lines ? Layout::line_per_position : Layout::line_per_base;
    }
    if (usual != Layout::unknown) return usual;
    // Log-odds are refused in either layout, and that is the fault to name.
    if (*std::min_element(values_.begin(), values_.end()) < 0) return Layout::line_per_base;
    source_.fail(lines_.front(),
                 "the four rows could be bases or positions; start them with A, C, G and T, "
                 "or put the line 'A C G T' above them");
}

void MatrixTable::check_position_rows() const {
    if (row_size_ == 4) {
        // Read as a weight, the position's number would hide that a column is missing.
        if (row_count() > 2 && !first_misnumbered_row() && !has_even_sums(Layout::line_per_position)) {
            refuse_shape(source_, lines_.front(), 3, "numbers after each position's number");
        }
        return;
    }
    const auto misnumbered = row_size_ == 5 ? first_misnumbered_row() : 0;
    if (!misnumbered) return;
    if (*misnumbered == 0 || !has_letter_header()) {
        refuse_shape(source_, lines_.front(), row_size_, "numbers in a row");
    }
    source_.fail(lines_[*misnumbered], "the positions are not numbered consecutively; check for a lost row");
}

void MatrixTable::check_base_rows() const {
    if (row_count() != 4)
        refuse_shape(source_, lines_.front(), row_count(), row_count() == 1 ? "row" : "rows");
}

std::vector<PositionWeights> MatrixTable::positions(std::size_t line, Layout usual) {
    if (values_.empty()) source_.fail(line, "the matrix is empty; give its numbers or remove it");
    if (layout_ == Layout::unknown) layout_ = guess_layout(usual);
    const bool by_line = layout_ == Layout::line_per_position;
    if (by_line) {
        check_position_rows();
    } else {
        check_base_rows();
    }
    std::vector<PositionWeights> result(by_line ? row_count() : row_size_);
    for (std::size_t position = 0; position < result.size(); ++position) {
        double smallest = 0;
        for (std::size_t i = 0; i < 4; ++i) {
            const double weight = by_line ? at(position, row_size_ - 4 + i) : at(i, position);
            result[position].weights[letters_.empty() ? i : base_letters.find(letters_[i])] = weight;
            if (i > 0 && weight >= smallest) continue;
            smallest = weight;
            result[position].line = lines_[by_line ? position : i];
        }
    }
    return result;
}

void MatrixTable::clear() {
    layout_ = Layout::unknown;
    letters_.clear();
    values_.clear();
    lines_.clear();
    row_size_ = extra_column_ = 0;
}

}  // namespace zedmer::motif_files
