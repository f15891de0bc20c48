#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "motif/motif.hpp"
#include "zedmer/error.hpp"

namespace zedmer {

/// The motifs of a pattern or matrix file, in its order; never none. The format is told from the content.
/// `text` is decoded already and has '\n' line ends. Throws UsageError, as "FILE: line N: cause; remedy".
/// A matrix column without any count has uniform probabilities and 0 sites.
std::vector<Motif> parse_motif_file(std::string_view text, const std::string& file_name,
                                    const WarningHandler& warn);

}  // namespace zedmer
