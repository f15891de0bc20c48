#pragma once

#include <span>

#include "motif_files/table_columns.hpp"

namespace zedmer::motif_files {

/// Finds the names in a table that has neither a header nor any separator but blanks. There a name may have
/// several words, and a word of IUPAC letters may be a name or a piece of the pattern.
class WordRowNamer {
public:
    WordRowNamer(const Source& source, std::span<const TableRow> sample);

    /// The words before the pattern, or else those after it. Warns once if the split is in doubt.
    std::string_view name_of(const TableRow& row, std::size_t pattern_column);

private:
    void warn_once(const TableRow& row, std::string_view word, const char* taken_for);

    const Source& source_;
    bool has_sure_names_ = false;  ///< Some word of the sample cannot be a pattern.
    bool has_warned_ = false;
};

}  // namespace zedmer::motif_files
