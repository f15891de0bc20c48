#include "io/text_reader.hpp"

#include "support/text.hpp"

namespace zedmer {
namespace {

const std::string no_header =
    "there is no header line; FASTA starts with '>NAME' and FASTQ with '@NAME', so add one";

// Skipping such a line as a title would lose hits without an error.
bool looks_like_sequence(std::string_view line) {
    constexpr std::size_t shortest = 8;
    std::size_t plain = 0;
    std::size_t letters = 0;
    for (const char c : line) {
        if (is_blank(c) || is_digit(c)) continue;
        if (bases_of(c) == 0) return false;
        ++letters;
        plain += std::has_single_bit(bases_of(c)) || bases_of(c) == any_base;
    }
    return letters >= shortest && plain * 10 >= letters * 9;
}

}  // namespace

TextReader::TextReader(std::unique_ptr<ByteSource> source, const ReadSettings& settings)
    : source_(std::move(source)),
      decoder_(source_->head(), source_->file().name()),
      state_(source_->file().name(), source_->is_compressed(), settings) {}

bool TextReader::parse(const ByteBlock& block, RecordBlock& records) {
    source_->read_ahead_of(block);
    state_.start_block(decoder_.decode(block.bytes.view(), block.is_last), records);
    if (!parser_) find_first_header();
    if (parser_) {
        parser_->parse(state_);
        if (block.is_last) parser_->finish_file(state_);
    } else if (block.is_last) {
        if (in_line_) skip_line(*state_.take_line(true));
        if (!title_.empty()) state_.fail(no_header);
    }
    state_.finish_block();
    if (const auto size = source_->file().size()) {
        records.share_read = static_cast<double>(block.file_end) / static_cast<double>(*size);
    }
    return true;
}

void TextReader::find_first_header() {
    while (!state_.rest.empty()) {
        const char c = state_.rest.front();
        if (in_line_) {
            // An unwrapped sequence without a header would otherwise be called a header that is too long.
            if (title_bytes_ > ParseState::longest_header / 2) state_.fail(no_header);
            const std::size_t before = state_.rest.size();
            if (const auto line = state_.take_line()) skip_line(*line);
            if (in_line_ || !title_.empty()) title_bytes_ += before - state_.rest.size();
        } else if (c == '>' || c == '@') {
            if (!title_.empty())
                state_.warn("skipped the text above the first header, which starts " + in_quotes(title_));
            parser_ = c == '>' ? make_fasta_parser() : make_fastq_parser();
            return;
        } else if (!is_blank(c)) {
            in_line_ = true;
        } else if (!state_.skip_line_end()) {
            state_.rest.remove_prefix(1);
        }
    }
}

void TextReader::skip_line(std::string_view line) {
    in_line_ = false;
    if (line.starts_with('#') || line.starts_with(';')) return;
    if (looks_like_sequence(line)) {
        throw IoError(source_->file().name() + ": the bases " + in_quotes(line) +
                      " have no header above them; FASTA starts with '>NAME', so add that line");
    }
    if (title_.empty()) title_ = line.substr(0, 100);
}

}  // namespace zedmer
