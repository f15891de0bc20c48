#include "motif/pattern.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "motif/motif.hpp"
#include "support/text.hpp"
#include "zedmer/error.hpp"

namespace zedmer {
namespace {

using namespace std::string_view_literals;

// Word processors and vendors' sheets replace the plain characters with the others.
constexpr std::array primes{"'"sv, "\u2019"sv, "\u2032"sv, "\u00b4"sv, "`"sv};
constexpr std::array dashes{"-"sv, "\u2013"sv, "\u2014"sv, "\u2212"sv, "\u2010"sv, ""sv};
constexpr std::array wide_blanks{"\u00a0"sv, "\u200b"sv, "\u2009"sv, "\u202f"sv, "\ufeff"sv};

bool drop_prefix(std::string_view& text, std::span<const std::string_view> choices) {
    const auto found =
        std::find_if(choices.begin(), choices.end(), [&](auto c) { return text.starts_with(c); });
    if (found != choices.end()) text.remove_prefix(found->size());
    return found != choices.end();
}

bool drop_suffix(std::string_view& text, std::span<const std::string_view> choices) {
    const auto found =
        std::find_if(choices.begin(), choices.end(), [&](auto c) { return text.ends_with(c); });
    if (found != choices.end()) text.remove_suffix(found->size());
    return found != choices.end();
}

std::string_view without_end_labels(std::string_view text) {
    if (text.starts_with('5')) {
        std::string_view rest = text.substr(1);
        if (drop_prefix(rest, primes) && drop_prefix(rest, dashes)) text = rest;
    }
    if (std::string_view rest = text; drop_suffix(rest, primes) && rest.ends_with('3')) {
        rest.remove_suffix(1);
        drop_suffix(rest, dashes);
        text = rest;
    }
    return text;
}

bool same_but_for_optional(Position a, Position b) {
    return a.bases == b.bases && a.is_protected == b.is_protected;
}

class PatternParser {
public:
    explicit PatternParser(std::string_view text) : text_(text), rest_(text) {}

    Pattern parse() {
        if (text_.empty()) throw UsageError("a pattern is empty; give IUPAC letters, such as GAATTC");
        Pattern pattern;
        pattern.reserve(std::min(text_.size(), max_pattern_span));
        while (!rest_.empty()) {
            const BaseSet bases = rest_.front() == '[' ? take_class() : take_letter(rest_);
            const auto [least, most] = rest_.starts_with('{') ? take_repeat() : Repeat{1, 1};
            if (most > max_pattern_span - pattern.size())
                fail("it spans more than the limit of 100,000 bases");
            for (std::uint64_t i = 0; i < most; ++i) pattern.push_back({bases, false, i >= least});
        }
        if (shortest_length(pattern) == 0) fail("its shortest form is empty; it needs at least one base");
        put_optional_last(pattern);
        return pattern;
    }

private:
    struct Repeat {
        std::uint64_t least, most;
    };

    [[noreturn]] void fail(const std::string& why) const {
        throw UsageError("bad pattern " + in_quotes(text_) + ": " + why);
    }

    BaseSet take_letter(std::string_view& letters) const {
        const BaseSet bases = bases_of(letters.front());
        if (letters.front() == '{') fail("a repeat must follow one letter or class, as in N{6}");
        if (bases == 0) {
            fail(
                in_quotes(letters.substr(0, 1)) + " at position " +
                std::to_string(letters.data() - text_.data() + 1) +
                " is not an IUPAC letter; use ACGTU RYSWKM BDHVN, classes like [AG] and repeats like N{2,5}");
        }
        letters.remove_prefix(1);
        return bases;
    }

    std::string_view take_enclosed(char closer) {
        const std::size_t end = rest_.find(closer);
        if (end == std::string_view::npos) fail(in_quotes(rest_.substr(0, 1)) + " is never closed");
        const std::string_view inside = rest_.substr(1, end - 1);
        rest_.remove_prefix(end + 1);
        return inside;
    }

    BaseSet take_class() {
        std::string_view letters = take_enclosed(']');
        const bool negated = letters.starts_with('^');
        if (negated) letters.remove_prefix(1);
        if (letters.empty()) fail("a class is empty");
        BaseSet bases = 0;
        while (!letters.empty()) bases |= take_letter(letters);
        if (negated) bases ^= any_base;
        if (bases == 0) fail("a class excludes every base");
        return bases;
    }

    Repeat take_repeat() {
        const auto bounds = split(take_enclosed('}'), ',');
        const auto least = parse_unsigned(bounds.front());
        const auto most = parse_unsigned(bounds.back());
        if (bounds.size() > 2 || !least || !most) fail("a repeat is {n} or {a,b}, with whole numbers");
        if (*least > *most) fail("a repeat's lower bound is above its upper one");
        return {*least, *most};
    }

    std::string_view text_;
    std::string_view rest_;
};

}  // namespace

std::string clean_pattern(std::string_view text) {
    std::string cleaned;
    cleaned.reserve(text.size());
    bool in_class = false;
    while (!text.empty()) {
        const char c = text.front();
        if (static_cast<unsigned char>(c) >= 0x80 && drop_prefix(text, wide_blanks)) continue;
        text.remove_prefix(1);
        in_class = c == '[' || (in_class && c != ']');
        if (!is_blank(c) && (c != '^' || in_class)) cleaned += to_upper(c);
    }
    const std::string_view unlabelled = without_end_labels(cleaned);
    return unlabelled.size() == cleaned.size() ? std::move(cleaned) : std::string(unlabelled);
}

Pattern parse_pattern(std::string_view cleaned) {
    return PatternParser(cleaned).parse();
}

std::string to_string(PatternView pattern) {
    constexpr std::size_t longest_spelled_run = 12;
    std::string text;
    while (!pattern.empty()) {
        const BaseSet bases = pattern.front().bases;
        std::size_t most = 1;
        while (most < pattern.size() && pattern[most].bases == bases) ++most;
        const std::size_t least = shortest_length(pattern.first(most));
        const bool spelled = least == most && most <= longest_spelled_run;
        text.append(spelled ? most : 1, iupac_letters[bases]);
        if (!spelled) {
            text.append("{").append(std::to_string(least));
            if (least != most) text.append(",").append(std::to_string(most));
            text += '}';
        }
        pattern = pattern.subspan(most);
    }
    return text;
}

void put_optional_last(Pattern& pattern) {
    if (shortest_length(pattern) == pattern.size()) return;
    for (auto run = pattern.begin(); run != pattern.end();) {
        const auto end =
            std::find_if(run, pattern.end(), [&](auto p) { return !same_but_for_optional(p, *run); });
        std::partition(run, end, [](Position p) { return !p.is_optional; });
        run = end;
    }
}

Pattern reverse_complement(PatternView pattern) {
    Pattern reversed(pattern.rbegin(), pattern.rend());
    for (Position& position : reversed) position.bases = complement(position.bases);
    put_optional_last(reversed);
    return reversed;
}

std::vector<Pattern> spell_out(PatternView pattern, std::size_t most) {
    std::vector<Pattern> spellings(1);
    std::size_t growing = 0;  // From here on, the spellings that took all of the current run so far.
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const Position plain{pattern[i].bases, pattern[i].is_protected, false};
        const std::size_t count = spellings.size();
        if (!pattern[i].is_optional) {
            for (Pattern& spelling : spellings) spelling.push_back(plain);
            continue;
        }
        if (i == 0 || pattern[i - 1] != pattern[i]) growing = 0;
        if (2 * count - growing > most) return {};
        for (; growing < count; ++growing)
            spellings.emplace_back(Pattern(spellings[growing])).push_back(plain);
    }
    return spellings;
}

bool has_single_bases(PatternView pattern) {
    return std::all_of(pattern.begin(), pattern.end(),
                       [](Position p) { return std::has_single_bit(unsigned{p.bases}); });
}

std::size_t shortest_length(PatternView pattern) {
    return std::count_if(pattern.begin(), pattern.end(), [](Position p) { return !p.is_optional; });
}

}  // namespace zedmer
