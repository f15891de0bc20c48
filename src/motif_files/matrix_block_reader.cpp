#include <algorithm>
#include <array>

#include "motif_files/matrix_list.hpp"
#include "motif_files/readers.hpp"

namespace zedmer::motif_files {
namespace {

// "base 1 2 3" above the rows of the bases.
bool is_position_ruler(FieldSpan fields) {
    if (fields.size() < 3 || is_numeric(fields.front()) || row_letter(fields.front()) != 0) return false;
    for (std::size_t i = 1; i < fields.size(); ++i) {
        if (parse_unsigned(fields[i]) != i) return false;
    }
    return true;
}

class MatrixBlockReader {
public:
    explicit MatrixBlockReader(const Source& source) : source_(source), table_(source), matrices_(source) {}

    std::vector<Motif> read() {
        LineCursor lines(source_.text);
        std::size_t previous_number = 0;
        while (const auto line = lines.next()) {
            if (is_comment_or_empty_row(line->text) || line->text.starts_with("sep=")) continue;
            read_line(*line, line->number > previous_number + 1);
            previous_number = line->number;
        }
        if (heading_.line == 0 && loose_name_ && !matrices_.empty()) {
            source_.fail(loose_name_->number, "no matrix follows " + in_quotes(loose_name_->text) +
                                                  "; give its numbers or remove it");
        }
        finish_matrix();
        return matrices_.finish();
    }

private:
    void read_line(const Line& line, bool after_gap) {
        if (line.text.starts_with('>')) {
            read_header(line);
            return;
        }
        split_matrix_line(line.text, fields_);
        // Zinc-finger predictors print each position's entropy under the matrix.
        if (fields_.empty() || fields_.front() == "Ent=" || is_position_ruler(fields_)) return;
        const bool labelled = row_letter(fields_.front()) != 0;
        if (is_letter_header(fields_)) {
            if (has_table()) finish_matrix();
            start_matrix(line);
            table_.add_letter_header(fields_, line.number);
        } else if (is_row_of_numbers(fields_) ||
                   (labelled && (fields_.size() == 1 ? line.text.ends_with(']') : is_numeric(fields_[1])))) {
            read_row(line, labelled, after_gap);
        } else {
            if (has_table()) finish_matrix();
            read_text(line);
        }
    }

    bool has_table() const { return table_.row_count() > 0 || table_.has_letter_header(); }
    bool is_named() const { return !heading_.id.empty() || !heading_.alternate_name.empty(); }

    void read_row(const Line& line, bool labelled, bool after_gap) {
        const bool repeats_bases =
            labelled && bases_of(fields_.front().front()) != 0 && fields_.front() != "N";
        if (table_.has_all_bases() && (after_gap || repeats_bases)) {
            finish_matrix();
        } else if (after_gap && table_.row_count() >= 4 && !is_named() && !table_.has_letter_header()) {
            source_.warn(line.number,
                         "took the gap above for the start of another matrix; remove it if it is not");
            finish_matrix();
        }
        start_matrix(line);
        heading_.format_has_counts = line.text.ends_with(']');
        table_.add_row(fields_, line.number);
    }

    // JASPAR has ">ID NAME"; HOMER has ">CONSENSUS NAME THRESHOLD ...".
    void read_header(const Line& line) {
        finish_matrix();
        skip_loose_name();
        heading_.line = line.number;
        std::string_view rest = line.text.substr(1);
        while (rest.ends_with(',') || rest.ends_with(';')) rest.remove_suffix(1);
        const auto cells = split(trim(rest), '\t');
        const auto words = cells.size() >= 3 ? cells : split_words(rest);
        if (words.size() >= 3 && std::all_of(words[0].begin(), words[0].end(), bases_of) &&
            parse_real(trim(words[2]))) {
            heading_.id = words[1];
            table_.set_layout(Layout::line_per_position);
        } else {
            heading_.id = take_word(rest);
            heading_.alternate_name = take_word(rest);
        }
    }

    // CIS-BP has a key and a value on each line; UniPROBE has "Gene: NAME ..." or a bare name.
    void read_text(const Line& line) {
        constexpr std::array<std::string_view, 3> unused_keys{"TF", "Family", "Species"};
        std::string_view rest = line.text;
        const std::string_view key = take_word(rest);
        const std::string_view value = take_word(rest);
        const bool is_pair = !value.empty() && trim(rest).empty();
        if (key == "Gene:" || key == "Protein:" || (key == "Motif" && is_pair && !is_numeric(value))) {
            heading_.id = value;
        } else if (key == "TF" && value == "Name") {
            heading_.alternate_name = rest;
        } else if (key == "Gene" && is_pair) {
            if (heading_.alternate_name.empty()) heading_.alternate_name = value;
        } else if (std::find(unused_keys.begin(), unused_keys.end(), key) == unused_keys.end()) {
            skip_loose_name();
            loose_name_ = line;
            return;
        }
        if (heading_.line == 0) heading_.line = line.number;
    }

    void skip_loose_name() {
        if (loose_name_) source_.warn_of_title(*loose_name_);
        loose_name_.reset();
    }

    void start_matrix(const Line& line) {
        if (heading_.line == 0) heading_.line = line.number;
        if (!loose_name_) return;
        std::string_view rest = loose_name_->text.substr(0, loose_name_->text.find_last_not_of(",;") + 1);
        const std::string_view first = take_word(rest);
        const std::string_view second = take_word(rest);
        if (!is_named() && trim(rest).empty()) {
            heading_.id = first;
            heading_.alternate_name = second;
            loose_name_.reset();
        }
        skip_loose_name();
    }

    void finish_matrix() {
        if (heading_.line == 0) return;
        matrices_.add(heading_, table_.positions(heading_.line, last_layout_));
        last_layout_ = table_.layout();
        heading_ = {};
        table_.clear();
    }

    const Source& source_;
    MatrixTable table_;
    MatrixList matrices_;
    Fields fields_;
    MatrixHeading heading_;
    std::optional<Line> loose_name_;  ///< A line of text that may turn out to name the next matrix.
    Layout last_layout_ = Layout::unknown;
};

}  // namespace

std::vector<Motif> read_matrix_blocks(const Source& source) {
    return MatrixBlockReader(source).read();
}

}  // namespace zedmer::motif_files
