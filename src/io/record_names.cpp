#include "io/record_names.hpp"

#include "support/text.hpp"

namespace zedmer {

std::string_view RecordNames::first_word(std::string_view header) {
    const auto ends_word = [](char c) { return static_cast<unsigned char>(c) <= ' '; };
    const auto* const begin = std::find_if_not(header.begin(), header.end(), ends_word);
    return {begin, std::find_if(begin, header.end(), ends_word)};
}

std::string_view RecordNames::check(std::string_view word, RecordBlock& block) {
    if (word.empty()) {
        word = block.names.emplace_back("record_" + std::to_string(count_));
        if (!std::exchange(warned_of_empty_, true)) {
            warn_(file_name_ + ": record " + std::to_string(count_) + " has no name, so it is called " +
                  std::string(word) + "; any others are named likewise");
        }
    }
    const bool reads_as_comment =
        word.starts_with('#') || word.starts_with("track") || word.starts_with("browser");
    if (reads_as_comment && !std::exchange(warned_of_comment_, true)) {
        warn_(file_name_ + ": BED readers may take the rows of record " + in_quotes(word) +
              " for comments; rename it before passing them on");
    }
    return word;
}

}  // namespace zedmer
