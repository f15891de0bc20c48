#include "motif_files/pattern_likeness.hpp"

#include <algorithm>

#include "motif/pattern.hpp"
#include "motif_files/matrix_fields.hpp"

namespace zedmer::motif_files {
namespace {

struct CharacterTally {
    std::size_t plain = 0, degenerate = 0, syntax = 0, foreign = 0;
};

CharacterTally tally_characters(std::string_view cleaned) {
    CharacterTally tally;
    bool in_repeat = false;
    for (const char c : cleaned) {
        in_repeat = c == '{' || (in_repeat && c != '}');
        if (std::string_view("ACGTU").find(c) != std::string_view::npos) {
            ++tally.plain;
        } else if (bases_of(c) != 0) {
            ++tally.degenerate;
        } else if (in_repeat || c == '}' || c == '[' || c == ']' || c == '^') {
            ++tally.syntax;
        } else {
            ++tally.foreign;
        }
    }
    return tally;
}

bool is_small_letter(char c) {
    return c >= 'a' && c <= 'z';
}

bool is_capital(char c) {
    return c >= 'A' && c <= 'Z';
}

// "Myc" and "Strand" are IUPAC, but nobody spells a pattern that way.
bool is_capitalised(std::string_view text) {
    return text.size() > 1 && is_capital(text.front()) &&
           std::none_of(text.begin() + 1, text.end(), is_capital) && is_small_letter(text[1]);
}

bool is_slip_from_pattern(std::string_view text, const CharacterTally& tally) {
    const std::size_t letters = tally.plain + tally.degenerate + tally.foreign;
    const bool numbered_name = is_digit(text.back()) && letters < 8;
    if (numbered_name || text.find('_') != std::string_view::npos) return false;
    if (tally.plain * 3 >= letters * 2) return true;
    if (tally.plain >= 8 && tally.plain * 2 >= letters) return true;
    const bool upper_case = std::none_of(text.begin(), text.end(), is_small_letter);
    return upper_case && tally.foreign == 1 && letters + tally.syntax >= 5;
}

// GGTCTC(1/5) and (CA)n are patterns to their writers, and must be refused, not skipped as titles.
bool is_other_notation(std::string_view text) {
    return text.find('(') != std::string_view::npos && !is_capitalised(text) &&
           std::all_of(text.begin(), text.end(), [](char c) {
               return bases_of(c) != 0 || is_digit(c) ||
                      std::string_view("()/-^,").find(c) != std::string_view::npos;
           });
}

}  // namespace

Likeness likeness_of(std::string_view text) {
    constexpr std::size_t longest_judged = 2000;
    text = trim(text.substr(0, longest_judged));
    const CharacterTally tally = tally_characters(clean_pattern(text));
    if (tally.plain + tally.degenerate == 0) return {};
    const bool valid = tally.foreign == 0;
    if (!valid && !is_slip_from_pattern(text, tally) && !is_other_notation(text)) return {};
    const double evidence =
        static_cast<double>(tally.plain) + static_cast<double>(tally.degenerate + tally.syntax) / 2;
    const bool plain = valid && tally.degenerate == 0;
    const bool word = !plain && is_capitalised(text);
    return {valid, plain, word && valid, word ? evidence / 4 : evidence};
}

bool is_mostly_degenerate(std::string_view word) {
    const std::size_t bases = std::count_if(word.begin(), word.end(), [](char c) {
        return std::string_view("ACGTUN").find(to_upper(c)) != std::string_view::npos;
    });
    return bases * 2 < word.size();
}

bool may_be_mistyped_pattern(std::string_view word) {
    const CharacterTally tally = tally_characters(clean_pattern(word));
    const bool upper_case = std::none_of(word.begin(), word.end(), is_small_letter);
    const std::size_t letters = tally.plain + tally.degenerate + tally.foreign;
    return tally.plain >= 2 && (upper_case ? tally.plain * 2 >= letters : tally.plain * 4 >= letters * 3);
}

bool has_evident_pattern(std::string_view line) {
    constexpr double evident = 6;
    Fields words;
    split_matrix_line(line, words);
    return std::any_of(words.begin(), words.end(),
                       [](std::string_view word) { return likeness_of(word).evidence >= evident; });
}

void check_pattern_bytes(const Source& source, std::size_t line, std::size_t bytes) {
    // Classes and blanks take several bytes for each base.
    if (bytes <= 8 * max_pattern_span) return;
    source.fail(
        line,
        "a pattern spans more than the limit of 100,000 bases; give the sequences to search without -f");
}

Motif make_pattern_at(const Source& source, std::size_t line, std::string_view name,
                      std::string_view pattern) {
    try {
        return make_pattern_motif(name, pattern);
    } catch (const UsageError& error) {
        const bool genome = pattern.size() > max_pattern_span;
        source.fail(line,
                    std::string(error.what()) + (genome ? "; give the sequences to search without -f" : ""));
    }
}

}  // namespace zedmer::motif_files
