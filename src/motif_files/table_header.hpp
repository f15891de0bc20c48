#pragma once

#include <string_view>

#include "motif_files/table_cells.hpp"

namespace zedmer::motif_files {

/// What a header's cell says that its column holds.
enum class ColumnRole {
    unknown,
    other,             ///< Tm, strand
    name,              ///< name, primer name
    label,             ///< ID, gene: names the motif if no column is called name
    pattern_or_label,  ///< motif, primer, site
    pattern,           ///< sequence, consensus
};

ColumnRole role_of(std::string_view cell);

/// Whether the row names columns. `next_row` settles words that are bases as well, such as "tag".
bool is_header_row(const Cells& row, const Cells& next_row);

}  // namespace zedmer::motif_files
