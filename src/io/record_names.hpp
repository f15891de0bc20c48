#pragma once

#include "io/sequence_reader.hpp"

namespace zedmer {

/// Gives records the names that go into the output, and warns once a file of each kind that is a problem.
class RecordNames {
public:
    RecordNames(std::string file_name, WarningHandler warn)
        : file_name_(std::move(file_name)), warn_(std::move(warn)) {}

    /// The name of the next record, whose header starts with `word`. The result is `word` or lies in `block`.
    std::string_view next(std::string_view word, RecordBlock& block) {
        ++count_;
        const bool is_ordinary = !word.empty() && word[0] != '#' && word[0] != 't' && word[0] != 'b';
        return is_ordinary ? word : check(word, block);
    }

    /// The first word of a header line without its '>' or '@'.
    static std::string_view first_word(std::string_view header);

private:
    std::string_view check(std::string_view word, RecordBlock& block);

    std::string file_name_;
    WarningHandler warn_;
    std::uint64_t count_ = 0;
    bool warned_of_empty_ = false;
    bool warned_of_comment_ = false;
};

}  // namespace zedmer
