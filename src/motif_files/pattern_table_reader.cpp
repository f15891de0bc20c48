#include <algorithm>

#include "motif_files/pattern_likeness.hpp"
#include "motif_files/readers.hpp"
#include "motif_files/table_columns.hpp"
#include "motif_files/table_header.hpp"
#include "motif_files/word_row_namer.hpp"

namespace zedmer::motif_files {
namespace {

std::optional<Line> next_table_line(LineCursor& lines) {
    auto line = lines.next();
    while (line && is_comment_or_empty_row(line->text)) line = lines.next();
    return line;
}

// "#1,ACGTAC" is a comment by the rules, but was probably meant as a numbered row.
void warn_of_numbered_comment(const Source& source) {
    if (source.text.find('#') == std::string_view::npos) return;
    for (LineCursor lines(source.text); const auto line = lines.next();) {
        if (line->text.size() < 2 || line->text[0] != '#' || !is_digit(line->text[1]) ||
            !has_evident_pattern(line->text.substr(1)))
            continue;
        return source.warn(
            line->number,
            "skipped " + in_quotes(line->text) +
                " as a comment, like every line that starts with #; remove the # if it is a motif");
    }
}

std::size_t count_filled(const Cells& cells) {
    return std::count_if(cells.begin(), cells.end(), [](std::string_view cell) { return !cell.empty(); });
}

/// Judges the table by its first rows, then reads every row in the same way.
class PatternTableReader {
public:
    explicit PatternTableReader(const Source& source) : source_(source), lines_(source.text) {}

    std::vector<Motif> read() {
        take_sample();
        std::span<const TableRow> body = sample_;
        body = body.subspan(skip_header_and_titles());
        if (body.empty()) return {};
        fit_header_to(body);
        columns_ = choose_columns(source_, header_, body, separator_);
        refuse_doubtful_first_row(body);
        if (separator_ == blank_separator && header_.empty()) namer_.emplace(source_, body);

        std::size_t count = body.size();
        for (LineCursor ahead = lines_; const auto line = next_table_line(ahead);) {
            source_.check_count(line->number, ++count);
        }
        motifs_.reserve(count);
        for (const TableRow& row : body) add_motif(row);
        for (TableRow row; const auto line = next_table_line(lines_);) {
            split_row(*line, row);
            add_motif(row);
        }
        return std::move(motifs_);
    }

private:
    void split_row(const Line& line, TableRow& row) const {
        check_pattern_bytes(source_, line.number, line.text.size());
        row.line = line;
        if (!split_cells(line.indented, separator_, row.cells)) {
            source_.fail(line.number, "a quote is never closed; close it, and keep each cell on one line");
        }
    }

    void take_sample() {
        constexpr std::size_t sample_size = 200;
        std::vector<Line> lines;
        std::optional<char> stated_separator;
        while (lines.size() < sample_size) {
            const auto line = lines_.next();
            if (!line) break;
            check_pattern_bytes(source_, line->number, line->text.size());
            const std::string_view text = line->text.substr(line->text.starts_with('"') ? 1 : 0);
            if (lines.empty() && text.starts_with("sep=")) {
                stated_separator = text.size() > 4 ? text[4] : '\t';
            } else if (!is_comment_or_empty_row(line->text)) {
                lines.push_back(*line);
            } else if (lines.empty() && line->text.starts_with('#')) {
                last_opening_comment_ = line->text.substr(1);
            }
        }
        separator_ = stated_separator ? *stated_separator : detect_separator(lines);
        sample_.resize(lines.size());
        for (std::size_t i = 0; i < lines.size(); ++i) split_row(lines[i], sample_[i]);
    }

    // Prose has IUPAC words too ("a", "and", "March"), but they are a small part of it.
    bool is_title(const TableRow& row) const {
        if (count_filled(row.cells) == 1 && role_of(row.cells.front()) == ColumnRole::unknown) {
            if (likeness_of(row.cells.front()).is_word) return true;
            if (may_be_mistyped_pattern(row.cells.front())) return false;
        }
        const bool prose = separator_ == blank_separator && row.cells.size() > 2;
        for (const std::string_view cell : row.cells) {
            const Likeness likeness = likeness_of(cell);
            const bool is_word = role_of(cell) != ColumnRole::unknown || (prose && likeness.evidence <= 2);
            if (likeness.evidence > 0 && (!is_word || (likeness.is_plain && (!prose || cell.size() > 1))))
                return false;
        }
        return !has_evident_pattern(row.line.text);
    }

    // Returns how many rows stand above the patterns.
    std::size_t skip_header_and_titles() {
        std::vector<Line> titles;
        std::optional<Line> header_line;
        std::size_t i = 0;
        for (; i < sample_.size(); ++i) {
            const TableRow& row = sample_[i];
            // Under a full header, a row without a pattern is a fault and not a title.
            const bool under_header =
                header_line && count_filled(header_) > 1 && separator_ != blank_separator;
            if (under_header && columns_named(ColumnRole::pattern)) break;
            if (is_header_row(row.cells, row_after(i)) && !has_evident_pattern(row.line.text)) {
                if (header_line) titles.push_back(*header_line);
                header_line = row.line;
                header_ = row.cells;
            } else if (!under_header && is_title(row)) {
                titles.push_back(row.line);
            } else {
                break;
            }
        }
        if (i == sample_.size() && !titles.empty()) refuse_table_without_patterns(titles.front());
        if (header_line && !is_sure_header()) titles.push_back(*header_line);
        for (const Line& title : titles) source_.warn_of_title(title);
        return i;
    }

    [[noreturn]] void refuse_table_without_patterns(const Line& line) const {
        source_.fail(line.number, "no pattern in " + in_quotes(line.text) +
                                      " or below it; patterns have IUPAC letters only (ACGTU RYSWKM BDHVN)");
    }

    Cells row_after(std::size_t i) const { return i + 1 < sample_.size() ? sample_[i + 1].cells : Cells(); }

    bool columns_named(ColumnRole role) const {
        return std::any_of(header_.begin(), header_.end(), [&](auto cell) { return role_of(cell) == role; });
    }

    bool is_sure_header() const {
        for (const ColumnRole role : {ColumnRole::pattern, ColumnRole::name, ColumnRole::label}) {
            if (count_filled(header_) > 1 && columns_named(role)) return true;
        }
        return std::all_of(header_.begin(), header_.end(), [](std::string_view cell) {
            return cell.empty() || (role_of(cell) != ColumnRole::unknown && first_word(cell) == cell &&
                                    !likeness_of(cell).is_valid);
        });
    }

    // Keeps a header only where its cells line up with the columns.
    void fit_header_to(std::span<const TableRow> body) {
        const auto all_rows_have = [&](std::size_t size) {
            return std::all_of(body.begin(), body.end(),
                               [&](const TableRow& row) { return row.cells.size() == size; });
        };
        if (header_.empty() && split_cells(last_opening_comment_, separator_, header_)) {
            const bool only_header_words = std::all_of(
                header_.begin(), header_.end(),
                [](std::string_view cell) { return cell.empty() || role_of(cell) != ColumnRole::unknown; });
            if (only_header_words && header_.size() > 1 && all_rows_have(header_.size())) return;
            header_.clear();
        }
        // R leaves out the header of its row numbers.
        if (!header_.empty() && all_rows_have(header_.size() + 1) && body.front().cells.front() == "1") {
            header_.insert(header_.begin(), std::string_view());
        }
        if (count_filled(header_) < 2 || (separator_ == blank_separator && !all_rows_have(header_.size())))
            header_.clear();
    }

    void refuse_doubtful_first_row(std::span<const TableRow> body) const {
        if (!header_.empty() || body.size() < 2) return;
        const Cells& first = body.front().cells;
        const auto others_all = [&](auto holds) { return std::all_of(body.begin() + 1, body.end(), holds); };
        const std::string_view pattern = cell_at(first, columns_.pattern);
        const Likeness likeness = likeness_of(pattern);
        const bool odd_word = likeness.is_valid && !likeness.is_plain && likeness.evidence < 4 &&
                              pattern != to_upper(pattern) && others_all([&](const TableRow& row) {
                                  const std::string_view other = cell_at(row.cells, columns_.pattern);
                                  return other == to_upper(other);
                              });
        const bool odd_sentence = separator_ == blank_separator && first.size() > 2 &&
                                  likeness.evidence < 6 &&
                                  others_all([](const TableRow& row) { return row.cells.size() == 1; });
        if (!odd_word && !odd_sentence) return;
        source_.fail(body.front().line.number,
                     in_quotes(body.front().line.text) + " could be a title or hold the pattern " +
                         in_quotes(pattern) +
                         "; start a title with #, or add a header such as 'name,sequence'");
    }

    // In a table that has names, a row of one cell may be a name that lost its pattern.
    void add_lone_cell(const TableRow& row) {
        const std::string_view cell = row.cells.front();
        const Likeness likeness = likeness_of(cell);
        Cells words;
        split_cells(cell, blank_separator, words);
        if (!header_.empty() || likeness.evidence < 4 || words.size() > 1) refuse_missing_pattern(row);
        if (likeness.is_valid && likeness.evidence < 5) {
            source_.warn(row.line.number,
                         "took " + in_quotes(cell) +
                             " for a pattern without a name; if it is a name, add its pattern");
        }
        motifs_.push_back(make_pattern_at(source_, row.line.number, {}, cell));
    }

    [[noreturn]] void refuse_missing_pattern(const TableRow& row) const {
        source_.fail(row.line.number,
                     "no pattern in " + in_quotes(row.line.text) +
                         " where the other rows have theirs; add it, or start the line with #");
    }

    void add_motif(const TableRow& row) {
        const Cells& cells = row.cells;
        if (cells.size() == 1 && columns_.pattern != 0) {
            add_lone_cell(row);
            return;
        }
        const std::string_view pattern = cell_at(cells, columns_.pattern);
        if (pattern.empty()) refuse_missing_pattern(row);
        if (cells.size() > 1 && (pattern == "NA" || pattern == "NaN" || pattern == "nan")) {
            source_.warn(row.line.number, "took " + in_quotes(pattern) +
                                              " for a pattern; if it is a missing value, remove the row");
        }
        std::string_view name = columns_.name ? cell_at(cells, *columns_.name) : std::string_view();
        if (namer_) name = namer_->name_of(row, columns_.pattern);
        motifs_.push_back(make_pattern_at(source_, row.line.number, name, pattern));
    }

    const Source& source_;
    LineCursor lines_;  ///< Stands after the sample.
    std::vector<TableRow> sample_;
    std::string_view last_opening_comment_;
    char separator_ = blank_separator;
    Cells header_;
    TableColumns columns_;
    std::optional<WordRowNamer> namer_;
    std::vector<Motif> motifs_;
};

}  // namespace

std::vector<Motif> read_pattern_table(const Source& source) {
    warn_of_numbered_comment(source);
    return PatternTableReader(source).read();
}

}  // namespace zedmer::motif_files
