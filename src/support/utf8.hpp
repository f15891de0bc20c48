#pragma once

#include <bit>
#include <string_view>

namespace zedmer {

constexpr bool continues_character(char byte) {
    return (static_cast<unsigned char>(byte) & 0xc0) == 0x80;
}

struct Character {
    char32_t code = 0;
    std::size_t size = 0;  ///< In bytes; 0 if they are not UTF-8.
};

/// `text` is not empty.
constexpr Character first_character(std::string_view text) {
    constexpr char32_t least_of_size[] = {0, 0, 0x80, 0x800, 0x10000};
    const auto lead = static_cast<unsigned char>(text[0]);
    const auto size = static_cast<std::size_t>(std::countl_one(lead));
    if (size == 0) return {lead, 1};
    if (size == 1 || size > 4 || size > text.size()) return {};
    char32_t code = lead & 0x7fU >> size;
    for (const char byte : text.substr(1, size - 1)) {
        if (!continues_character(byte)) return {};
        code = code << 6 | (static_cast<unsigned char>(byte) & 0x3fU);
    }
    return code >= least_of_size[size] ? Character{code, size} : Character{};
}

constexpr bool is_utf8(std::string_view text) {
    while (!text.empty() && first_character(text).size > 0) text.remove_prefix(first_character(text).size);
    return text.empty();
}

}  // namespace zedmer
