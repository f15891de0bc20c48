#pragma once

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

/// The eight decimal digits of `value`, one a byte, the first lowest. Each step splits every lane in two;
/// x * 10486 >> 20 is x / 100 below 10,000, and x * 103 >> 10 is x / 10 below 100.
inline std::uint64_t eight_digits(std::uint32_t value) {
    const std::uint64_t fours = value / 10000 | std::uint64_t{value % 10000} << 32;
    const std::uint64_t hundreds = (fours * 10486 >> 20) & 0x0000007f0000007f;
    const std::uint64_t twos = hundreds | (fours - hundreds * 100) << 16;
    const std::uint64_t tens = (twos * 103 >> 10) & 0x000f000f000f000f;
    return tens | (twos - tens * 10) << 8;
}

inline char* put_number(char* out, std::uint64_t value) {
    constexpr std::uint32_t nine_digits = 100'000'000;
    constexpr std::uint64_t zeros = 0x3030303030303030;
    if (value < 10) return put(out, static_cast<char>('0' + value));
    std::uint64_t digits = eight_digits(value < nine_digits ? value : value % nine_digits);
    unsigned skipped = 0;
    if (value < nine_digits) {
        skipped = std::countr_zero(digits) / 8;
    } else if (value < 10 * std::uint64_t{nine_digits}) {
        out = put(out, static_cast<char>('0' + value / nine_digits));
    } else {
        out = std::to_chars(out, out + 12, value / nine_digits).ptr;
    }
    digits = (digits | zeros) >> 8 * skipped;
    std::memcpy(out, &digits, sizeof digits);
    return out + 8 - skipped;
}

/// As printf's %.{digits}g.
inline char* put_real(char* out, double value, int digits) {
    return std::to_chars(out, out + 24, value, std::chars_format::general, digits).ptr;
}

}  // namespace zedmer
