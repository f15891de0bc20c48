#pragma once

#include <vector>

#include "motif/motif.hpp"
#include "motif_files/motif_source.hpp"

/// One reader for each family of formats. Each throws UsageError for a fault, and may find no motif.
namespace zedmer::motif_files {

std::vector<Motif> read_pattern_fasta(const Source& source);

/// A list of patterns is a table of one column.
std::vector<Motif> read_pattern_table(const Source& source);

std::vector<Motif> read_meme(const Source& source);
std::vector<Motif> read_transfac(const Source& source);

/// Blocks of numbers under optional names: JASPAR, pfm, pcm, HOMER, CIS-BP and UniPROBE.
std::vector<Motif> read_matrix_blocks(const Source& source);

}  // namespace zedmer::motif_files
