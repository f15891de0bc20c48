#include "summary/readable_name.hpp"

#include <bit>

namespace zedmer {
namespace {

constexpr std::string_view name_ellipsis = "\xe2\x80\xa6";

bool continues_character(char byte) {
    return (static_cast<unsigned char>(byte) & 0xc0) == 0x80;
}

bool is_shown_as_itself(char32_t code) {
    const auto within = [&](char32_t first, char32_t last) { return first <= code && code <= last; };
    const bool controls = code < 0x20 || within(0x7f, 0x9f) || code == 0xfeff;
    const bool reorders = within(0x2028, 0x202e) || within(0x2066, 0x2069);
    const bool is_no_character = within(0xd800, 0xdfff) || within(0xfffe, 0xffff) || code > 0x10ffff;
    return !controls && !reorders && !is_no_character;
}

// The bytes of the first character, or 0 if it must be spelled out.
std::size_t readable_character_size(std::string_view text) {
    constexpr char32_t least_of_size[] = {0, 0, 0x80, 0x800, 0x10000};
    const auto lead = static_cast<unsigned char>(text[0]);
    const auto size = static_cast<std::size_t>(std::countl_one(lead));
    if (size == 0) return is_shown_as_itself(lead) ? 1 : 0;
    if (size == 1 || size > 4 || size > text.size()) return 0;
    char32_t code = lead & 0x7fU >> size;
    for (const char byte : text.substr(1, size - 1)) {
        if (!continues_character(byte)) return 0;
        code = code << 6 | (static_cast<unsigned char>(byte) & 0x3fU);
    }
    return code >= least_of_size[size] && is_shown_as_itself(code) ? size : 0;
}

}  // namespace

std::string readable_name(std::string_view bytes) {
    constexpr std::size_t longest = 200;
    constexpr std::string_view hex = "0123456789abcdef";
    std::string name;
    while (!bytes.empty() && name.size() <= longest) {
        const std::size_t size = readable_character_size(bytes);
        const auto lead = static_cast<unsigned char>(bytes[0]);
        name += bytes.substr(0, size);
        if (size == 0) name += {'\\', 'x', hex[lead >> 4], hex[lead & 15]};
        bytes.remove_prefix(size == 0 ? 1 : size);
    }
    if (name.size() <= longest) return name;
    std::size_t kept = longest - name_ellipsis.size();
    while (continues_character(name[kept])) --kept;
    return name.erase(kept).append(name_ellipsis);
}

std::string shortened(std::string_view name, std::size_t most) {
    std::size_t characters = 0;
    std::size_t last_start = 0;
    for (std::size_t i = 0; i < name.size(); ++i) {
        if (continues_character(name[i])) continue;
        if (++characters > most) return std::string(name.substr(0, last_start)).append(name_ellipsis);
        last_start = i;
    }
    return std::string(name);
}

}  // namespace zedmer
