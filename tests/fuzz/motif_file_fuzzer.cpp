// Any text, as a motif file and as a background file, gives sound values or a message that names a line.

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <numeric>

#include "motif/pattern.hpp"
#include "motif_files/background_file.hpp"
#include "motif_files/motif_file.hpp"
#include "support/text.hpp"

namespace zedmer {
namespace {

void require(bool holds) {
    if (!holds) std::abort();
}

void check_message(const std::string& message) {
    require(message.starts_with("input: line ") && !message.starts_with("input: line 0"));
    require(message.find('\n') == std::string::npos);
}

void check_distribution(const PerBase& shares) {
    for (const double share : shares) require(share >= 0 && share <= 1);
    require(std::abs(std::accumulate(shares.begin(), shares.end(), 0.0) - 1) < 1e-9);
}

void check_background(const PerBase& background) {
    check_distribution(background);
    for (const double share : background) require(std::isfinite(1 / share));
}

void check_motif(const Motif& motif) {
    require(!motif.name.empty() && std::none_of(motif.name.begin(), motif.name.end(), is_blank));
    if (!motif.matrix) {
        require(!parse_pattern(motif.pattern).empty());
        return;
    }
    const Matrix& matrix = *motif.matrix;
    require(!matrix.id.empty() && !matrix.columns.empty() && matrix.columns.size() <= max_matrix_width);
    for (const MatrixColumn& column : matrix.columns) {
        check_distribution(column.probabilities);
        require(std::isfinite(column.sites) && column.sites >= 0);
    }
    if (matrix.background) check_background(*matrix.background);
}

void check_as_motif_file(std::string_view text) {
    try {
        const std::vector<Motif> motifs = parse_motif_file(text, "input", check_message);
        require(!motifs.empty());
        for (const Motif& motif : motifs) check_motif(motif);
    } catch (const UsageError& error) {
        check_message(error.what());
    }
}

void check_as_background_file(std::string_view text) {
    try {
        check_background(parse_background_file(text, "input"));
    } catch (const UsageError& error) {
        check_message(error.what());
    }
}

}  // namespace
}  // namespace zedmer

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string_view text(reinterpret_cast<const char*>(data), size);
    zedmer::check_as_motif_file(text);
    zedmer::check_as_background_file(text);
    return 0;
}
