#include "motif_files/matrix_list.hpp"
#include "motif_files/readers.hpp"

namespace zedmer::motif_files {
namespace {

class TransfacReader {
public:
    explicit TransfacReader(const Source& source) : source_(source), table_(source), matrices_(source) {}

    std::vector<Motif> read() {
        LineCursor lines(source_.text);
        std::size_t open_row_line = 0;
        while (const auto line = lines.next()) {
            if (is_comment_or_empty_row(line->text)) continue;
            open_row_line = read_line(*line) ? line->number : 0;
        }
        // Nothing states a matrix's width, so only the missing end mark gives a cut away.
        if (open_row_line != 0 && has_end_marks_) {
            source_.fail(open_row_line,
                         "the last matrix lacks its closing //; check whether the file was cut");
        }
        finish_record();
        return matrices_.finish();
    }

private:
    struct Record {
        std::size_t line = 0;
        std::string_view accession, identifier, factor, description;
    };

    // Returns whether the line is a row of the matrix.
    bool read_line(const Line& line) {
        std::string_view value = line.text;
        const std::string_view tag = take_word(value);
        value = trim(value);
        if (tag == "//") {
            finish_record();
            has_end_marks_ = true;
        } else if (tag == "AC") {
            set_name(&Record::accession, value, line);
        } else if (tag == "ID") {
            set_name(&Record::identifier, value, line);
        } else if (tag == "NA") {
            record_.factor = value;
        } else if (tag == "DE") {
            record_.description = first_word(value);
        } else if (tag.starts_with("P0") || tag.starts_with("PO")) {
            start_table(line);
        } else if (tag.size() != 2 || row_letter(tag.substr(0, 1)) == 0 || row_letter(tag.substr(1)) == 0) {
            split_matrix_line(line.text, fields_);
            if (is_row_of_numbers(fields_)) {
                if (!table_.has_letter_header()) refuse_letter_header(line);
                // The consensus column is not always a letter: PRODORIC has digits and dashes in it.
                if (fields_.size() == 6 && fields_.back().size() == 1) fields_.pop_back();
                table_.add_row(fields_, line.number);
                return true;
            }
            source_.warn_of_title(line);
        }
        return false;
    }

    [[noreturn]] void refuse_letter_header(const Line& line) const {
        source_.fail(line.number, "the matrix does not name its four columns; start it with 'P0 A C G T'");
    }

    void set_name(std::string_view Record::*name, std::string_view value, const Line& line) {
        if (!(record_.*name).empty()) finish_record();
        if (record_.line == 0) record_.line = line.number;
        if (value.ends_with(';')) value.remove_suffix(1);
        record_.*name = value;
    }

    void start_table(const Line& line) {
        if (table_.has_letter_header()) finish_record();
        if (record_.line == 0) record_.line = line.number;
        split_matrix_line(line.text, fields_);
        if (!is_letter_header(fields_)) refuse_letter_header(line);
        table_.add_letter_header(fields_, line.number);
    }

    void finish_record() {
        if (record_.line != 0) {
            MatrixHeading heading;
            heading.line = record_.line;
            heading.format_has_counts = true;
            for (const std::string_view name : {record_.accession, record_.identifier, record_.factor}) {
                if (heading.id.empty()) {
                    heading.id = name;
                } else if (heading.alternate_name.empty() && name != heading.id) {
                    heading.alternate_name = name;
                }
            }
            if (heading.id.empty()) heading.id = record_.description;
            matrices_.add(heading, table_.positions(record_.line));
        }
        record_ = {};
        table_.clear();
    }

    const Source& source_;
    MatrixTable table_;
    MatrixList matrices_;
    Fields fields_;
    Record record_;
    bool has_end_marks_ = false;
};

}  // namespace

std::vector<Motif> read_transfac(const Source& source) {
    return TransfacReader(source).read();
}

}  // namespace zedmer::motif_files
