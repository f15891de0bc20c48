#pragma once

#include <array>
#include <bit>
#include <charconv>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace zedmer {

// Each of these writes a field at `out` and returns its end. Some write up to 32 bytes further on.

inline char* put(char* out, char c) {
    *out = c;
    return out + 1;
}

inline char* put(char* out, std::string_view text) {
    std::memcpy(out, text.data(), text.size());
    return out + text.size();
}

/// For text that may be read 32 bytes from its start: one move for the usual short name.
inline char* put_padded(char* out, std::string_view text) {
    if (text.size() > 32) return put(out, text);
    std::memcpy(out, text.data(), 32);
    return out + text.size();
}

/// The four decimal digits of each number below 10,000, one a byte, the first lowest.
inline constexpr auto four_digits = [] {
    std::array<std::uint32_t, 10'000> digits{};
    for (std::uint32_t n = 0; n < digits.size(); ++n)
        digits[n] = n / 1000 | n / 100 % 10 << 8 | n / 10 % 10 << 16 | n % 10 << 24;
    return digits;
}();

inline char* put_number(char* out, std::uint64_t value) {
    constexpr std::uint32_t nine_digits = 100'000'000;
    constexpr std::uint64_t zeros = 0x3030303030303030;
    const bool is_long = value >= nine_digits;
    if (is_long) {
        const std::uint64_t leading = value / nine_digits;
        out = leading < 10 ? put(out, static_cast<char>('0' + leading))
                           : std::to_chars(out, out + 12, leading).ptr;
        value %= nine_digits;
    }
    const auto last_eight = static_cast<std::uint32_t>(value);
    std::uint64_t digits = four_digits[last_eight / 10'000] | std::uint64_t{four_digits[last_eight % 10'000]}
                                                                  << 32;
    const unsigned skipped = is_long ? 0 : std::countr_zero(digits | std::uint64_t{1} << 56) / 8;
    digits = (digits | zeros) >> 8 * skipped;
    std::memcpy(out, &digits, sizeof digits);
    return out + 8 - skipped;
}

/// As printf's %.{digits}g.
inline char* put_real(char* out, double value, int digits) {
    return std::to_chars(out, out + 24, value, std::chars_format::general, digits).ptr;
}

}  // namespace zedmer
