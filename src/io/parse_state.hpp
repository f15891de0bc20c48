#pragma once

#include <optional>

#include "io/record_names.hpp"

namespace zedmer {

/// What the FASTA and FASTQ parsers share: the place in the text, and the records found in this block.
/// The text may be cut into blocks anywhere.
class ParseState {
public:
    static constexpr std::size_t longest_header = 1 << 20;

    ParseState(std::string file_name, bool is_compressed, const ReadSettings& settings);

    const Kernels& kernels() const { return kernels_; }
    std::uint64_t line() const { return line_; }

    void start_block(std::string_view text, RecordBlock& records);
    void finish_block();

    /// The text still to be parsed in this block.
    std::string_view rest;

    /// Steps over one line end if `rest`, which is not empty, starts with one.
    bool skip_line_end();

    /// Takes the rest of the line, without its end; nothing if the block ends first, unless the file does
    /// too. The result lasts as long as the block.
    std::optional<std::string_view> take_line(bool at_file_end = false);

    /// Where letters go; add_letters() keeps them.
    char* letters_end() { return letters_.data() + letters_.size(); }
    void add_letters(std::size_t count);

    /// Steps over the text that a kernel has taken from `rest`.
    void advance(const CopiedLetters& copied);

    /// Copies the sequence letters that `rest` starts with, and gives their number.
    std::size_t take_letters();

    void open_record(std::string_view name);
    void close_record();
    void add_whole_record(std::string_view name, std::uint32_t length);

    /// These name the file, the line and the open record.
    [[noreturn]] void fail(const std::string& why) const;
    [[noreturn]] void fail_on_foreign(char c) const;
    void warn(const std::string& message) const { warn_(file_name_ + ": " + message); }

private:
    std::string file_name_;
    bool is_compressed_;
    const Kernels& kernels_;
    WarningHandler warn_;
    RecordNames names_;
    RecordBlock* records_ = nullptr;
    Buffer letters_;
    std::string partial_line_;
    std::uint64_t line_ = 1;
    bool block_ended_in_cr_ = false;
    bool is_open_ = false;
    std::uint64_t position_ = 0;
    std::string_view open_name_;
    std::string kept_name_;  ///< The open record's, once its block is gone.
};

}  // namespace zedmer
