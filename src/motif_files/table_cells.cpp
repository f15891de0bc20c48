#include "motif_files/table_cells.hpp"

#include <algorithm>

#include "motif/pattern.hpp"
#include "motif_files/pattern_likeness.hpp"

namespace zedmer::motif_files {
namespace {

constexpr std::size_t not_found = std::string_view::npos;

// "primer #2" and a header "Well #" are no comments.
std::string_view without_closing_comment(std::string_view line) {
    const std::size_t mark = line.find('#');
    if (mark == not_found || mark == 0 || !is_blank(line[mark - 1])) return line;
    const std::string_view comment = line.substr(mark + 1);
    const bool quoted = std::count(line.begin(), line.begin() + mark, '"') % 2 != 0;
    if (quoted || comment.find('\t') != not_found || comment.find_first_of("0123456789,;") == 0) return line;
    return line.substr(0, line.find_last_not_of(" \t", mark - 1) + 1);
}

std::size_t closing_quote(std::string_view text) {
    std::size_t at = text.find('"', 1);
    while (at != not_found && text.substr(at).starts_with("\"\"")) at = text.find('"', at + 2);
    return at;
}

std::size_t end_of_cell(std::string_view text, std::size_t from, char separator) {
    for (std::size_t i = from; i < text.size(); ++i) {
        if (separator == blank_separator ? is_blank(text[i]) : text[i] == separator) return i;
        if (text[i] != '{') continue;
        const std::size_t end = text.find_first_not_of("0123456789, ", i + 1);
        if (end != not_found && text[end] == '}') i = end;
    }
    return text.size();
}

std::string_view without_quotes(std::string_view cell) {
    const bool quoted =
        cell.size() >= 2 && cell.front() == cell.back() && (cell.front() == '"' || cell.front() == '\'');
    return quoted ? trim(cell.substr(1, cell.size() - 2)) : cell;
}

bool has_only_iupac_letters(std::string_view word) {
    return std::all_of(word.begin(), word.end(), bases_of);
}

std::size_t cleaned_size(std::string_view word) {
    return has_only_iupac_letters(word) ? word.size() : clean_pattern(word).size();
}

// A pattern's letters, or one slip away from them, so that the slip is reported and not taken for a name.
bool may_be_group(std::string_view word) {
    if (word.empty() || word.find('_') != not_found || is_digit(word.back())) return false;
    // The usual case, told without weighing the letters.
    if (word.back() == to_upper(word.back()) && has_only_iupac_letters(word)) return true;
    const Likeness likeness = likeness_of(word);
    return likeness.evidence >= (likeness.is_valid ? 0.45 : 0.6) * static_cast<double>(cleaned_size(word)) &&
           likeness.evidence > 0;
}

bool is_spacer(std::string_view word) {
    return word.size() > 1 && word.find_first_not_of("Nn{}0123456789, ") == not_found &&
           to_upper(word.front()) == 'N';
}

bool is_end_label(std::string_view word, char digit) {
    return word.find(digit) != not_found && std::none_of(word.begin(), word.end(), bases_of) &&
           clean_pattern(digit == '5' ? std::string(word) + "A" : std::string("A").append(word)) == "A";
}

// SRY in "SRY AAC AAT" is as long as a triplet, but unlike the triplets after it.
bool is_name_before_groups(std::span<const std::string_view> words) {
    return is_mostly_degenerate(words[0]) && !is_mostly_degenerate(words[1]);
}

// After two groups, even "GJ" is more likely a slip than a name.
bool may_be_later_group(std::string_view word) {
    const bool capitals = std::all_of(word.begin(), word.end(), [](char c) { return c >= 'A' && c <= 'Z'; });
    return capitals && word.find_first_of("ACGTU") != not_found;
}

// How many of the leading words spell one pattern.
std::size_t count_grouped_words(std::span<const std::string_view> words) {
    if (words.size() < 2 || words[0].empty() || is_digit(words[0].back())) return 1;
    if (is_end_label(words[0], '5')) {
        const auto end = std::find_if(words.begin() + 1, words.end(),
                                      [](auto word) { return !likeness_of(word).is_valid; });
        return end - words.begin();
    }
    if (words.size() >= 3 && is_spacer(words[1]) && may_be_group(words[0]) && may_be_group(words[2])) {
        std::size_t count = 3;
        while (count + 1 < words.size() && is_spacer(words[count]) && may_be_group(words[count + 1]))
            count += 2;
        return count;
    }
    const std::size_t size = words[0].starts_with('5') ? clean_pattern(words[0]).size() : words[0].size();
    // Longer words, and two words other than triplets, are more likely columns than groups.
    constexpr std::size_t longest_group = 10;
    if (size > longest_group || (words.size() == 2 && size != 3) || !may_be_group(words[0]) ||
        is_name_before_groups(words))
        return 1;
    std::size_t count = 1;
    for (bool full = true; full && count < words.size(); ++count) {
        if (!may_be_group(words[count]) && !(count >= 2 && may_be_later_group(words[count]))) break;
        const std::size_t letters = cleaned_size(words[count]);
        if (letters > size) break;
        full = letters == size;
    }
    return count >= 3 || size == 3 ? count : 1;
}

void join_grouped_words(Cells& words) {
    std::size_t kept = 0;
    for (std::size_t first = 0; first < words.size();) {
        std::size_t end = first + count_grouped_words(std::span(words).subspan(first));
        if (end < words.size() && is_end_label(words[end], '3')) ++end;
        words[kept++] = spanning(words[first], words[end - 1]);
        first = end;
    }
    words.resize(kept);
}

}  // namespace

bool split_cells(std::string_view line, char separator, Cells& cells) {
    cells.clear();
    line = without_closing_comment(line);
    while (true) {
        while (!line.empty() && is_blank(line.front()) && (separator != '\t' || line.front() != '\t')) {
            line.remove_prefix(1);
        }
        const std::size_t quoted = line.starts_with('"') ? closing_quote(line) : 0;
        if (quoted == not_found) return false;
        const std::size_t end = end_of_cell(line, quoted, separator);
        cells.push_back(without_quotes(trim(line.substr(0, end))));
        if (end == line.size()) break;
        line.remove_prefix(end + 1);
    }
    if (separator == blank_separator && cells.size() > 1) join_grouped_words(cells);
    return true;
}

char detect_separator(std::span<const Line> lines) {
    char best = blank_separator;
    std::size_t best_count = 0;
    Cells cells;
    const auto has_pattern = [&] {
        return std::any_of(cells.begin(), cells.end(),
                           [](auto cell) { return likeness_of(cell).evidence > 0; });
    };
    // Titles and descriptions have commas too, so a separator has to set a pattern apart.
    for (const char separator : {'\t', ';', ',', '=', blank_separator}) {
        std::size_t lines_with_patterns = 0;
        for (const Line& line : lines) {
            lines_with_patterns +=
                split_cells(line.text, separator, cells) && cells.size() > 1 && has_pattern();
        }
        // Blanks also pad cells and part the words of names, so they need a clear lead.
        if (lines_with_patterns > (separator == blank_separator ? 2 * best_count : best_count)) {
            best = separator;
            best_count = lines_with_patterns;
        }
    }
    return best;
}

}  // namespace zedmer::motif_files
