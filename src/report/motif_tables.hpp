#pragma once

#include "report/sample.hpp"

namespace zedmer {

/// All that is known of each motif of one sample, as HTML.
std::string motif_table(const Summary& summary, bool with_logos);

/// The motifs of several samples, side by side.
std::string motif_comparison_table(std::span<const Sample> samples);

/// How to read the logos and the expected counts of these tables.
std::string motif_table_notes(std::span<const Sample> samples);

}  // namespace zedmer
