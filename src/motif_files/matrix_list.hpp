#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "motif_files/matrix_table.hpp"

namespace zedmer::motif_files {

inline constexpr double default_sites = 20;

/// What a file says about a matrix besides its numbers.
struct MatrixHeading {
    std::size_t line = 0;  ///< Where the matrix starts; 0 until it does.
    std::string_view id;
    std::string_view alternate_name;
    std::optional<double> sites;
    std::optional<PerBase> background;
    bool format_has_counts = false;  ///< Then columns of 0 and 1 are one site, not probabilities.
};

/// Turns weights into probabilities and sites, and names the matrices of one file.
class MatrixList {
public:
    explicit MatrixList(const Source& source) : source_(source) {}

    /// Throws UsageError for weights that are neither counts nor probabilities.
    void add(const MatrixHeading& heading, std::span<const PositionWeights> positions);

    bool empty() const { return matrices_.empty(); }

    /// Names the unnamed matrices after the file. Call it once.
    std::vector<Motif> finish();

private:
    struct Occurrences {
        std::size_t count = 0;
        std::size_t first_line = 0;

        void add(std::size_t line) {
            if (count++ == 0) first_line = line;
        }
    };

    const Source& source_;
    std::vector<Matrix> matrices_;
    Occurrences empty_matrices_;
    Occurrences empty_positions_;
};

}  // namespace zedmer::motif_files
