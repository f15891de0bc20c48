#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace zedmer {

constexpr bool is_blank(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}
constexpr bool is_digit(char c) {
    return c >= '0' && c <= '9';
}
constexpr char to_upper(char c) {
    return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
}

std::string to_upper(std::string_view text);
std::string_view trim(std::string_view text);

/// The parts between separators, empty ones included.
std::vector<std::string_view> split(std::string_view text, char separator);

/// The runs of characters between blanks.
std::vector<std::string_view> split_words(std::string_view text);

/// The value, if all of `text` is one number. Independent of the locale; reals must be finite.
std::optional<std::uint64_t> parse_unsigned(std::string_view text);
std::optional<double> parse_real(std::string_view text);

/// As printf's %.{digits}g.
std::string format_real(double value, int digits = 6);

/// Users' text for a message: in quotes, shortened, with control characters escaped.
std::string in_quotes(std::string_view text);

/// Up to `most` of `names` that are a plausible typing slip away from `word`, nearest first. Ignores case.
std::vector<std::string> nearest_names(std::string_view word, std::span<const std::string> names,
                                       std::size_t most);

std::string join(std::span<const std::string> parts, std::string_view separator);

}  // namespace zedmer
