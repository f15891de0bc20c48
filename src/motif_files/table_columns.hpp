#pragma once

#include <optional>
#include <span>

#include "motif_files/table_cells.hpp"

namespace zedmer::motif_files {

struct TableRow {
    Line line;
    Cells cells;
};

/// Where a table keeps its patterns and names.
struct TableColumns {
    /// Stands for each row's last cell: between blanks, names of several words shift the pattern.
    static constexpr std::size_t last = static_cast<std::size_t>(-1);

    std::size_t pattern = 0;
    std::optional<std::size_t> name;
};

/// Empty if the row is too short.
inline std::string_view cell_at(const Cells& cells, std::size_t column) {
    if (column == TableColumns::last && !cells.empty()) return cells.back();
    return column < cells.size() ? cells[column] : std::string_view();
}

/// Decides by `header`, which may be empty, and by what `rows` hold. Throws UsageError if two columns have
/// an equal claim to the patterns, and warns if one has a weaker claim.
TableColumns choose_columns(const Source& source, const Cells& header, std::span<const TableRow> rows,
                            char separator);

}  // namespace zedmer::motif_files
