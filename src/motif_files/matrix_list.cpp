#include "motif_files/matrix_list.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace zedmer::motif_files {
namespace {

double total_weight(const PositionWeights& position) {
    return std::accumulate(position.weights.begin(), position.weights.end(), 0.0);
}

double least_weight(const PositionWeights& position) {
    return *std::min_element(position.weights.begin(), position.weights.end());
}

void refuse_negative_weights(const Source& source, std::span<const PositionWeights> positions) {
    const auto is_negative = [](const PositionWeights& position) { return least_weight(position) < 0; };
    const auto first = std::find_if(positions.begin(), positions.end(), is_negative);
    if (first == positions.end()) return;
    const std::string value = format_real(least_weight(*first));
    const auto count = static_cast<std::size_t>(std::count_if(first, positions.end(), is_negative));
    if (count > 1 && count * 2 > positions.size()) {
        source.fail(first->line, "weights such as " + value +
                                     " are neither counts nor probabilities, and look like log-odds; "
                                     "give the count or probability form of the matrix (pcm, pfm)");
    }
    source.fail(first->line,
                "the count " + value + " is negative; give counts or probabilities, not log-odds");
}

bool holds_counts(const Source& source, const MatrixHeading& heading,
                  std::span<const PositionWeights> positions) {
    // Probabilities printed with one or two decimals miss 1 by this much.
    constexpr double rounding_slack = 0.101;
    // Letter heights in bits stay below this.
    constexpr double least_fractional_sites = 2;
    bool whole_numbers = true;
    double largest_total = 0;
    std::size_t near_one = 0;
    const PositionWeights* stray = nullptr;
    for (const PositionWeights& position : positions) {
        const double total = total_weight(position);
        largest_total = std::max(largest_total, total);
        for (const double weight : position.weights) whole_numbers &= weight == std::floor(weight);
        if (std::abs(total - 1) <= rounding_slack) {
            ++near_one;
        } else if (total > 0 && stray == nullptr) {
            stray = &position;
        }
    }
    if (stray == nullptr) return whole_numbers && heading.format_has_counts;
    const bool mostly_probabilities = near_one * 2 > positions.size();
    if (whole_numbers || (largest_total >= least_fractional_sites && !mostly_probabilities)) return true;
    source.fail(stray->line,
                "position " + std::to_string(stray - positions.data() + 1) + " sums to " +
                    format_real(total_weight(*stray)) +
                    ", so the weights are neither counts nor probabilities; give one or the other");
}

std::string name_after_file(std::string_view path) {
    const std::string_view base = path.substr(path.find_last_of('/') + 1);
    std::string_view stem = base;
    // A version, as in MA0139.2.pfm.gz, is not an extension.
    for (std::size_t dot = 0; (dot = stem.rfind('.')) != std::string_view::npos && dot > 0;) {
        if (dot + 1 < stem.size() && is_digit(stem[dot + 1])) break;
        stem = stem.substr(0, dot);
    }
    return std::string(trim(stem).empty() || stem == "-" ? "matrix" : stem);
}

}  // namespace

void MatrixList::add(const MatrixHeading& heading, std::span<const PositionWeights> positions) {
    source_.check_count(heading.line, matrices_.size() + 1);
    refuse_negative_weights(source_, positions);
    if (std::all_of(positions.begin(), positions.end(),
                    [](const PositionWeights& p) { return total_weight(p) == 0; })) {
        empty_matrices_.add(heading.line);
        return;
    }
    const bool counts = holds_counts(source_, heading, positions);
    Matrix matrix{
        std::string(trim(heading.id)), std::string(trim(heading.alternate_name)), {}, heading.background};
    if (matrix.id.empty()) matrix.id.swap(matrix.alternate_name);
    matrix.columns.reserve(positions.size());
    for (const PositionWeights& position : positions) {
        const double total = total_weight(position);
        MatrixColumn column{uniform_composition, 0};
        if (total > 0) {
            for (std::size_t base = 0; base < 4; ++base)
                column.probabilities[base] = position.weights[base] / total;
            column.sites = heading.sites.value_or(counts ? total : default_sites);
        } else {
            empty_positions_.add(position.line);
        }
        matrix.columns.push_back(column);
    }
    matrices_.push_back(std::move(matrix));
}

std::vector<Motif> MatrixList::finish() {
    if (empty_matrices_.count > 0) {
        // One spoilt entry should not cost the user a whole collection.
        const std::string cause = "the matrix is empty, as all its numbers are 0";
        if (matrices_.empty()) source_.fail(empty_matrices_.first_line, cause + "; give its counts");
        source_.warn(empty_matrices_.first_line,
                     cause + "; skipped " + std::to_string(empty_matrices_.count) + " such in the file");
    }
    if (empty_positions_.count > 0) {
        source_.warn(empty_positions_.first_line, "a position has only zeros (" +
                                                      std::to_string(empty_positions_.count) +
                                                      " in the file), so it favours no base");
    }
    const auto unnamed = std::count_if(matrices_.begin(), matrices_.end(),
                                       [](const Matrix& matrix) { return matrix.id.empty(); });
    std::vector<Motif> motifs;
    motifs.reserve(matrices_.size());
    std::size_t number = 0;
    for (Matrix& matrix : matrices_) {
        if (matrix.id.empty()) {
            matrix.id = name_after_file(source_.file_name);
            if (unnamed > 1) matrix.id.append("_").append(std::to_string(++number));
        }
        motifs.push_back(make_matrix_motif(std::move(matrix)));
    }
    return motifs;
}

}  // namespace zedmer::motif_files
