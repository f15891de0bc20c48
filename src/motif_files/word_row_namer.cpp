#include "motif_files/word_row_namer.hpp"

#include <algorithm>

#include "motif_files/pattern_likeness.hpp"

namespace zedmer::motif_files {
namespace {

// "site 2" is one name; after "site2", a number is another column.
std::string_view name_after_pattern(const Cells& words) {
    std::size_t last = 1;
    for (; last + 1 < words.size(); ++last) {
        const bool is_numbered = std::any_of(words[last].begin(), words[last].end(), is_digit);
        if (parse_real(words[last + 1]) && (is_numbered || !parse_unsigned(words[last + 1]))) break;
    }
    return spanning(words[1], words[last]);
}

bool is_iupac_word(std::string_view word) {
    return std::all_of(word.begin(), word.end(), bases_of);
}

}  // namespace

WordRowNamer::WordRowNamer(const Source& source, std::span<const TableRow> sample) : source_(source) {
    for (const TableRow& row : sample) {
        for (const std::string_view word : row.cells) has_sure_names_ |= !likeness_of(word).is_valid;
    }
}

void WordRowNamer::warn_once(const TableRow& row, std::string_view word, const char* taken_for) {
    if (has_warned_) return;
    has_warned_ = true;
    source_.warn(row.line.number, "took " + in_quotes(word) + " for " + taken_for +
                                      "; if that is wrong, put a tab or comma between name and pattern");
}

std::string_view WordRowNamer::name_of(const TableRow& row, std::size_t pattern_column) {
    const Cells& words = row.cells;
    const std::size_t pattern = std::min(pattern_column, words.size() - 1);
    const std::size_t last_blank = words[pattern].rfind(' ');
    const bool is_grouped = last_blank != std::string_view::npos;
    // A name such as SRY, or the "my" of "my site", passes for one more group.
    const std::string_view last_group = words[pattern].substr(last_blank + 1);
    if (pattern == 0 && is_grouped && last_group.size() > 1 && is_iupac_word(last_group) &&
        is_mostly_degenerate(last_group)) {
        warn_once(row, last_group, "part of the pattern");
    }
    // Vendors group by three, five or ten; other words may each be a pattern.
    const std::string_view first_group = first_word(words[pattern]);
    if (is_grouped && is_iupac_word(first_group) && words[pattern].find('{') == std::string_view::npos &&
        first_group.size() > 3 && first_group.size() % 5 != 0) {
        warn_once(row, words[pattern], "one pattern");
    }
    if (words.size() == 1) return {};
    if (pattern > 0 && pattern + 1 < words.size() && likeness_of(words[pattern + 1]).is_plain) {
        source_.fail(row.line.number,
                     "it is unclear whether " + in_quotes(words[pattern + 1]) +
                         " belongs to the pattern; separate the columns with tabs or commas");
    }
    const std::string_view neighbour = words[pattern > 0 ? pattern - 1 : 1];
    if ((is_grouped && neighbour.size() == 3 && is_iupac_word(neighbour)) ||
        (!has_sure_names_ && likeness_of(neighbour).is_valid)) {
        warn_once(row, neighbour, "a name");
    }
    return pattern > 0 ? spanning(words.front(), neighbour) : name_after_pattern(words);
}

}  // namespace zedmer::motif_files
