#include "summary/readable_name.hpp"

#include "support/utf8.hpp"

namespace zedmer {
namespace {

constexpr std::string_view name_ellipsis = "\xe2\x80\xa6";

bool is_shown_as_itself(char32_t code) {
    const auto within = [&](char32_t first, char32_t last) { return first <= code && code <= last; };
    const bool controls = code < 0x20 || within(0x7f, 0x9f) || code == 0xfeff;
    const bool reorders = within(0x2028, 0x202e) || within(0x2066, 0x2069);
    const bool is_no_character = within(0xd800, 0xdfff) || within(0xfffe, 0xffff) || code > 0x10ffff;
    return !controls && !reorders && !is_no_character;
}

}  // namespace

std::string readable_name(std::string_view bytes) {
    constexpr std::size_t longest = 200;
    constexpr std::string_view hex = "0123456789abcdef";
    std::string name;
    while (!bytes.empty() && name.size() <= longest) {
        const Character character = first_character(bytes);
        const std::size_t size = is_shown_as_itself(character.code) ? character.size : 0;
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
