#include "io/parse_state.hpp"

#include "support/text.hpp"

namespace zedmer {
namespace {

static_assert(Buffer::slack >= kernel_overrun);

constexpr bool is_sequence_letter(char c) {
    return bases_of(c) != 0 || c == 'X' || c == 'x' || c == '-' || c == '.' || c == '*';
}

}  // namespace

ParseState::ParseState(std::string file_name, bool is_compressed, const ReadSettings& settings)
    : file_name_(std::move(file_name)),
      is_compressed_(is_compressed),
      kernels_(*settings.kernels),
      warn_(settings.warn),
      names_(file_name_, settings.warn) {}

void ParseState::start_block(std::string_view text, RecordBlock& records) {
    rest = text;
    if (!rest.empty() && std::exchange(block_ended_in_cr_, false) && rest.front() == '\n')
        rest.remove_prefix(1);
    records_ = &records;
    records.clear();
    letters_.clear();
    letters_.room_for(text.size());
    if (is_open_) records.pieces.push_back({{}, position_, 0, 0, false, false});
}

void ParseState::finish_block() {
    if (is_open_ && open_name_.data() != kept_name_.data()) open_name_ = kept_name_ = open_name_;
    records_->bases.resize(letters_.size());
    kernels_.pack(letters_.data(), records_->bases);
}

bool ParseState::skip_line_end() {
    const char c = rest.front();
    if (c != '\n' && c != '\r') return false;
    block_ended_in_cr_ = rest == "\r";
    rest.remove_prefix(rest.starts_with("\r\n") ? 2 : 1);
    ++line_;
    return true;
}

std::optional<std::string_view> ParseState::take_line(bool at_file_end) {
    const auto* const end = std::find_if(
        rest.begin(), rest.end(), [](char c) { return c <= '\r' && (c == '\n' || c == '\r' || c == 0); });
    const std::string_view taken(rest.begin(), end);
    rest.remove_prefix(taken.size());
    if (partial_line_.size() + taken.size() > longest_header)
        fail("the line is longer than the limit of 1 MiB for a header");
    if (rest.starts_with('\0')) fail_on_foreign('\0');
    if (rest.empty() && !at_file_end) {
        partial_line_ += taken;
        return std::nullopt;
    }
    if (!rest.empty()) skip_line_end();
    if (partial_line_.empty()) return taken;
    return records_->names.emplace_back(std::exchange(partial_line_, {}).append(taken));
}

void ParseState::add_letters(std::size_t count) {
    letters_.grow(count);
    records_->pieces.back().length += count;
    position_ += count;
}

void ParseState::advance(const CopiedLetters& copied) {
    rest.remove_prefix(copied.consumed);
    line_ += copied.lines;
}

std::size_t ParseState::take_letters() {
    const auto* const end =
        std::find_if_not(rest.begin(), rest.end(), [](char c) { return is_sequence_letter(c); });
    const std::size_t count = end - rest.begin();
    std::copy_n(rest.begin(), count, letters_end());
    add_letters(count);
    rest.remove_prefix(count);
    return count;
}

void ParseState::open_record(std::string_view name) {
    open_name_ = names_.next(name, *records_);
    records_->pieces.push_back({open_name_, 0, static_cast<std::uint32_t>(letters_.size()), 0, true, false});
    is_open_ = true;
    position_ = 0;
}

void ParseState::close_record() {
    if (std::exchange(is_open_, false)) records_->pieces.back().closes = true;
}

void ParseState::add_whole_record(std::string_view name, std::uint32_t length) {
    const auto offset = static_cast<std::uint32_t>(letters_.size());
    records_->pieces.push_back({names_.next(name, *records_), 0, offset, length, true, true});
    letters_.grow(length);
}

void ParseState::fail(const std::string& why) const {
    const std::string record = is_open_ ? ", record " + in_quotes(open_name_) : "";
    // Damaged compressed data can turn into bad text long before its checksum is reached.
    const std::string doubt = is_compressed_ ? " (or the compressed data is corrupt)" : "";
    throw IoError(file_name_ + ": line " + std::to_string(line_) + record + ": " + why + doubt);
}

void ParseState::fail_on_foreign(char c) const {
    const std::string shown = in_quotes({&c, 1});
    if (std::string_view("EFIJLOPQZ").find(to_upper(c)) != std::string_view::npos) {
        fail(shown +
             " is not a nucleotide letter; this looks like protein, and zedmer scans only DNA and RNA");
    }
    if (c == '>') fail("'>' stands inside a sequence line; if files were joined, put a newline between them");
    if (c == '\0')
        fail("a zero byte stands in the text; the file is damaged, or binary and neither FASTA nor FASTQ");
    fail(shown + " is not a nucleotide letter; remove it, or replace it with N");
}

}  // namespace zedmer
