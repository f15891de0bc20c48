#include "output/escaping.hpp"

#include "support/text.hpp"

namespace zedmer {
namespace {

template <class IsPlain>
std::string percent_encoded(std::string_view text, IsPlain is_plain) {
    constexpr std::string_view hex = "0123456789ABCDEF";
    std::string encoded;
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        if (is_plain(c) && byte >= ' ' && byte != 0x7f) {
            encoded += c;
        } else {
            encoded += {'%', hex[byte >> 4], hex[byte & 15]};
        }
    }
    return encoded;
}

}  // namespace

std::string as_field(std::string_view text) {
    return percent_encoded(text, [](char) { return true; });
}

std::string gff3_seqid(std::string_view name) {
    return percent_encoded(name, [](char c) {
        const bool is_letter = to_upper(c) >= 'A' && to_upper(c) <= 'Z';
        return is_letter || is_digit(c) || std::string_view(".:^*$@!+_?-|").find(c) != std::string_view::npos;
    });
}

// Bytes outside ASCII are encoded too, since they need not be valid UTF-8.
std::string gff3_value(std::string_view text) {
    return percent_encoded(text, [](char c) {
        return static_cast<unsigned char>(c) < 0x80 &&
               std::string_view(";=%&,").find(c) == std::string_view::npos;
    });
}

}  // namespace zedmer
