#include "motif_files/table_columns.hpp"

#include <algorithm>

#include "motif_files/pattern_likeness.hpp"
#include "motif_files/table_header.hpp"

namespace zedmer::motif_files {
namespace {

constexpr std::size_t most_judged_columns = 64;

/// The case for one column holding the patterns.
struct ColumnClaim {
    std::size_t column = 0;
    double mean_evidence = 0;
    bool all_valid = true;

    // One cell that is no pattern speaks for names; a column far ahead still wins, and its slip is reported.
    double strength() const { return all_valid ? mean_evidence : mean_evidence * 0.9; }
};

ColumnClaim judge_column(std::span<const TableRow> rows, std::size_t column) {
    ColumnClaim claim{column};
    bool has_names = false;
    std::size_t judged = 0;
    for (const TableRow& row : rows) {
        // A row of one cell says nothing about the order of columns.
        if (row.cells.size() == 1) continue;
        const std::string_view cell = cell_at(row.cells, column);
        const Likeness likeness = likeness_of(cell);
        claim.mean_evidence += likeness.evidence;
        ++judged;
        claim.all_valid &= likeness.is_valid;
        has_names |= likeness.evidence == 0 && !cell.empty();
    }
    claim.mean_evidence *= (has_names ? 0.75 : 1) / static_cast<double>(std::max<std::size_t>(judged, 1));
    return claim;
}

bool columns_are_equal(std::span<const TableRow> rows, std::size_t a, std::size_t b) {
    return std::all_of(rows.begin(), rows.end(), [&](const TableRow& row) {
        return to_upper(cell_at(row.cells, a)) == to_upper(cell_at(row.cells, b));
    });
}

void weigh_rival(const Source& source, const TableRow& row, const ColumnClaim& best,
                 const ColumnClaim& rival) {
    // Names such as GATA and TATA reach the first; hardly any name reaches the second.
    constexpr double name_like_pattern = 3;
    constexpr double beyond_any_name = 5.5;
    constexpr double clear_lead = 1.15;
    const std::string_view chosen = cell_at(row.cells, best.column);
    const std::string_view other = cell_at(row.cells, rival.column);
    const bool close = best.mean_evidence < rival.mean_evidence * clear_lead;
    if (best.all_valid && ((close && rival.all_valid) || rival.mean_evidence >= beyond_any_name)) {
        source.fail(row.line.number,
                    "both " + in_quotes(chosen) + " and " + in_quotes(other) +
                        " could be the pattern; give one pattern a line, or add a header that "
                        "calls one column 'sequence'");
    }
    if (best.all_valid && rival.mean_evidence >= name_like_pattern && (rival.all_valid || close)) {
        source.warn(row.line.number, "took " + in_quotes(chosen) + " for the pattern, not " +
                                         in_quotes(other) +
                                         "; a header that calls one column 'sequence' settles it");
    }
}

std::vector<std::size_t> columns_with_role(const Cells& header, ColumnRole role) {
    std::vector<std::size_t> columns;
    for (std::size_t i = 0; i < header.size() && i < most_judged_columns; ++i) {
        if (role_of(header[i]) == role) columns.push_back(i);
    }
    return columns;
}

std::size_t count_columns(std::span<const TableRow> rows) {
    std::size_t count = 1;
    for (const TableRow& row : rows) count = std::max(count, row.cells.size());
    return std::min(count, most_judged_columns);
}

std::size_t choose_pattern_column(const Source& source, const Cells& header, std::span<const TableRow> rows,
                                  char separator) {
    std::vector<std::size_t> candidates = columns_with_role(header, ColumnRole::pattern);
    if (candidates.empty()) {
        const std::size_t count = count_columns(rows);
        for (std::size_t column = 0; column < count; ++column) {
            const ColumnRole role = role_of(cell_at(header, column));
            if (role == ColumnRole::unknown || role == ColumnRole::pattern_or_label)
                candidates.push_back(column);
        }
        if (separator == blank_separator && header.empty()) candidates.push_back(TableColumns::last);
    }
    if (candidates.empty()) return 0;
    std::vector<ColumnClaim> claims;
    claims.reserve(candidates.size());
    for (const std::size_t column : candidates) claims.push_back(judge_column(rows, column));
    std::stable_sort(claims.begin(), claims.end(),
                     [](const auto& a, const auto& b) { return a.strength() > b.strength(); });
    const ColumnClaim& best = claims.front();
    for (const ColumnClaim& rival : claims) {
        // Between blanks, a fixed column and the last one are often the same cell.
        const bool overlaps = std::any_of(rows.begin(), rows.end(), [&](const TableRow& row) {
            return row.cells.size() > 1 &&
                   cell_at(row.cells, best.column).data() == cell_at(row.cells, rival.column).data();
        });
        if (overlaps || columns_are_equal(rows, best.column, rival.column)) continue;
        const auto row =
            std::find_if(rows.begin(), rows.end(), [](const TableRow& r) { return r.cells.size() > 1; });
        if (row != rows.end()) weigh_rival(source, *row, best, rival);
        break;
    }
    return best.column;
}

std::optional<std::size_t> choose_name_column(const Cells& header, std::span<const TableRow> rows,
                                              std::size_t pattern) {
    // An order sheet may have a "Plate Name" before its "Name" or "Sequence Name".
    for (const std::size_t column : columns_with_role(header, ColumnRole::name)) {
        const std::string title = to_upper(header[column]);
        for (const std::string_view own : {"NAME", "SEQ", "OLIGO", "PRIMER", "MOTIF", "GUIDE"}) {
            if (title.starts_with(own) && column != pattern) return column;
        }
    }
    for (const ColumnRole role : {ColumnRole::name, ColumnRole::label, ColumnRole::pattern_or_label}) {
        for (const std::size_t column : columns_with_role(header, role)) {
            if (column != pattern) return column;
        }
    }
    // Running numbers serve as names only where there is no text; measurements never do.
    std::optional<std::size_t> numbers;
    for (std::size_t column = 0, count = count_columns(rows); column < count; ++column) {
        if (column == pattern || role_of(cell_at(header, column)) == ColumnRole::other) continue;
        for (const TableRow& row : rows) {
            const std::string_view cell = cell_at(row.cells, column);
            if (!cell.empty() && !parse_real(cell)) return column;
            if (!numbers && parse_unsigned(cell)) numbers = column;
        }
    }
    return numbers;
}

}  // namespace

TableColumns choose_columns(const Source& source, const Cells& header, std::span<const TableRow> rows,
                            char separator) {
    const std::size_t pattern = choose_pattern_column(source, header, rows, separator);
    if (separator == blank_separator && header.empty()) return {pattern, std::nullopt};
    return {pattern, choose_name_column(header, rows, pattern)};
}

}  // namespace zedmer::motif_files
