#include "io/record_parsers.hpp"
#include "io/text_decoder.hpp"
#include "support/text.hpp"

namespace zedmer {
namespace {

class FastaParser : public RecordParser {
public:
    void parse(ParseState& state) override {
        while (!state.rest.empty()) {
            if (place_ == Place::header || place_ == Place::comment) {
                end_line(state, state.take_line());
                continue;
            }
            if (mark_bytes_ == 0 && state.rest.front() != '>') copy_clean_lines(state);
            if (!state.rest.empty()) take_other(state);
        }
    }

    void finish_file(ParseState& state) override {
        if (place_ == Place::header) end_line(state, state.take_line(true));
        if (mark_bytes_ > 0) state.fail_on_foreign(utf8_byte_order_mark.front());
        state.close_record();
    }

private:
    enum class Place { line_start, sequence, header, comment };

    void end_line(ParseState& state, std::optional<std::string_view> line) {
        if (!line) return;
        if (place_ == Place::header) state.open_record(RecordNames::first_word(*line));
        place_ = Place::line_start;
    }

    void copy_clean_lines(ParseState& state) {
        const CopiedLetters copied = state.kernels().copy_fasta_lines(state.rest, state.letters_end());
        if (copied.consumed == 0) return;
        place_ = state.rest[copied.consumed - 1] == '\n' ? Place::line_start : Place::sequence;
        state.add_letters(copied.written);
        state.advance(copied);
    }

    // One byte that is neither a letter nor part of a usual line end.
    void take_other(ParseState& state) {
        const char c = state.rest.front();
        const bool at_start = place_ == Place::line_start;
        if (at_start && c == utf8_byte_order_mark[mark_bytes_]) {
            // Files that were joined bring their marks with them.
            mark_bytes_ = (mark_bytes_ + 1) % utf8_byte_order_mark.size();
        } else if (mark_bytes_ > 0) {
            state.fail_on_foreign(utf8_byte_order_mark.front());
        } else if (state.skip_line_end()) {
            place_ = Place::line_start;
            return;
        } else if (at_start && c == '>') {
            state.close_record();
            place_ = Place::header;
        } else if (at_start && (c == ';' || c == '#')) {
            place_ = Place::comment;
        } else if (!is_blank(c) && !is_digit(c)) {
            state.fail_on_foreign(c);
        }
        state.rest.remove_prefix(1);
    }

    Place place_ = Place::line_start;
    std::size_t mark_bytes_ = 0;
};

}  // namespace

std::unique_ptr<RecordParser> make_fasta_parser() {
    return std::make_unique<FastaParser>();
}

}  // namespace zedmer
