#pragma once

#include <array>
#include <optional>

#include "motif_files/motif_source.hpp"

namespace zedmer::motif_files {

/// Gathers the letter and frequency pairs of a background, in any order.
class BaseFrequencies {
public:
    explicit BaseFrequencies(const Source& source) : source_(source) {}

    /// Takes every pair of a line such as "A 0.3 C 0.2".
    void add_line(std::string_view text, std::size_t line);

    /// Normalised. Throws UsageError, naming `line`, if a base is missing.
    PerBase finish(std::size_t line) const;

    /// The line of a frequency that is too near 0 to score against, if there is one.
    std::optional<std::size_t> line_of_zero() const;

private:
    const Source& source_;
    PerBase frequencies_{};
    std::array<std::size_t, 4> lines_{};  ///< 0 for a base not yet seen.
};

}  // namespace zedmer::motif_files
