#include <array>

#include "io/record_parsers.hpp"
#include "io/text_decoder.hpp"
#include "support/text.hpp"

namespace zedmer {
namespace {

// Quality lines may start with '@' or '+', so a record ends where its qualities are as many as its bases.
class FastqParser : public RecordParser {
public:
    void parse(ParseState& state) override {
        while (!state.rest.empty()) {
            switch (place_) {
                case Place::between:
                    take_between(state);
                    break;
                case Place::header:
                    take_header(state, false);
                    break;
                case Place::bases:
                    take_bases(state);
                    break;
                case Place::separator:
                    take_separator(state, false);
                    break;
                case Place::qualities:
                    take_qualities(state);
                    break;
            }
        }
    }

    void finish_file(ParseState& state) override {
        if (place_ == Place::header) take_header(state, true);
        if (place_ == Place::separator) take_separator(state, true);
        if (place_ == Place::bases)
            state.fail("the file is cut short (truncated): the record has no '+' line and no quality");
        if (place_ == Place::qualities && qualities_ != bases_)
            fail_on_length(state, "the file is cut short (truncated): ");
        state.close_record();
    }

private:
    enum class Place { between, header, bases, separator, qualities };

    static void take_regular_records(ParseState& state) {
        std::array<FastqRecord, 256> records;
        for (std::size_t count = records.size(); count == records.size();) {
            const CopiedLetters copied =
                state.kernels().copy_fastq_records(state.rest, state.letters_end(), records);
            count = copied.lines / 4;
            for (const FastqRecord& record : std::span(records).first(count)) {
                state.add_whole_record({state.rest.data() + record.name_offset, record.name_length},
                                       record.letter_count);
            }
            state.advance(copied);
        }
    }

    void take_between(ParseState& state) {
        take_regular_records(state);
        if (state.rest.empty() || state.skip_line_end()) return;
        const char c = state.rest.front();
        if (c == '@') {
            place_ = Place::header;
        } else if (!is_blank(c) && utf8_byte_order_mark.find(c) == std::string_view::npos) {
            state.fail("a FASTQ record should start here with '@', not " + in_quotes({&c, 1}) +
                       "; the record before may have a line too many, or a quality of the wrong length");
        }
        state.rest.remove_prefix(1);
    }

    void take_header(ParseState& state, bool at_file_end) {
        const auto line = state.take_line(at_file_end);
        if (!line) return;
        state.open_record(RecordNames::first_word(*line));
        place_ = Place::bases;
        at_line_start_ = true;
        bases_ = qualities_ = 0;
    }

    void take_bases(ParseState& state) {
        if (const std::size_t count = state.take_letters(); count > 0) {
            bases_ += count;
            at_line_start_ = false;
        } else if (state.skip_line_end()) {
            at_line_start_ = true;
        } else if (const char c = state.rest.front(); at_line_start_ && c == '+') {
            place_ = Place::separator;
        } else if (at_line_start_ && c == '@') {
            state.fail("the next record starts before this one's '+' line and quality");
        } else if (is_blank(c)) {
            state.fail("a blank stands among the bases, which FASTQ does not allow; remove it");
        } else {
            state.fail_on_foreign(c);
        }
    }

    void take_separator(ParseState& state, bool at_file_end) {
        if (!state.take_line(at_file_end)) return;
        place_ = Place::qualities;
        if (bases_ == 0) end_record(state);
    }

    void take_qualities(ParseState& state) {
        const auto* const end =
            std::find_if(state.rest.begin(), state.rest.end(), [](char c) { return c < '!' || c > '~'; });
        const std::size_t count = end - state.rest.begin();
        state.rest.remove_prefix(count);
        qualities_ += count;
        if (qualities_ > bases_) fail_on_length(state, "");
        if (state.rest.empty()) return;
        if (!state.skip_line_end()) {
            if (finished_lines_ > 0) fail_on_length(state, "");
            state.fail("the quality holds " + in_quotes(state.rest.substr(0, 1)) +
                       ", and FASTQ allows no blank or control character there");
        }
        finished_qualities_ = qualities_;
        ++finished_lines_;
        if (qualities_ == bases_) end_record(state);
    }

    void end_record(ParseState& state) {
        state.close_record();
        place_ = Place::between;
        finished_lines_ = 0;
    }

    // After a short quality line, what follows is usually the next header and not more quality.
    [[noreturn]] void fail_on_length(const ParseState& state, const std::string& cause) const {
        const bool counts_last_line = finished_lines_ == 0 || !cause.empty();
        const std::string count = !counts_last_line     ? std::to_string(finished_qualities_)
                                  : qualities_ > bases_ ? "more"
                                                        : std::to_string(qualities_);
        state.fail(cause + "the sequence has " + std::to_string(bases_) + " bases but the quality has " +
                   count + " characters; their lengths must be equal");
    }

    Place place_ = Place::between;
    bool at_line_start_ = true;
    std::uint64_t bases_ = 0;
    std::uint64_t qualities_ = 0;
    std::uint64_t finished_qualities_ = 0;  ///< On the lines before this one.
    std::uint64_t finished_lines_ = 0;
};

}  // namespace

std::unique_ptr<RecordParser> make_fastq_parser() {
    return std::make_unique<FastqParser>();
}

}  // namespace zedmer
