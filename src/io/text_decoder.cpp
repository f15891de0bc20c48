#include "io/text_decoder.hpp"

#include "zedmer/error.hpp"

namespace zedmer {
namespace {

// Without a mark, UTF-16 shows as text whose every other byte is zero.
bool has_zero_in_each_pair(std::string_view head, std::size_t zero_at) {
    const std::size_t pairs = std::min<std::size_t>(head.size() / 2, 32);
    std::size_t fitting = 0;
    for (std::size_t i = 0; i < pairs; ++i)
        fitting += head[2 * i + zero_at] == 0 && head[2 * i + 1 - zero_at] != 0;
    return pairs >= 2 && fitting * 4 >= pairs * 3;
}

char* put_utf8(std::uint32_t code, char* out) {
    const int continuations = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    const std::uint32_t lead = continuations == 0 ? 0 : 0xff80U >> continuations;
    *out++ = static_cast<char>(lead | code >> 6 * continuations);
    for (int i = continuations - 1; i >= 0; --i) *out++ = static_cast<char>(0x80 | (code >> 6 * i & 0x3f));
    return out;
}

}  // namespace

TextDecoder::TextDecoder(std::string_view head, std::string file_name) : file_name_(std::move(file_name)) {
    if (head.starts_with(utf8_byte_order_mark)) {
        mark_left_ = utf8_byte_order_mark.size();
    } else if (head.starts_with("\xff\xfe") || has_zero_in_each_pair(head, 1)) {
        encoding_ = Encoding::utf16_little;
    } else if (head.starts_with("\xfe\xff") || has_zero_in_each_pair(head, 0)) {
        encoding_ = Encoding::utf16_big;
    }
}

char* TextDecoder::put_unit(std::uint32_t unit, char* out) {
    constexpr std::uint32_t mark = 0xfeff;
    constexpr std::uint32_t replacement = 0xfffd;
    const bool is_high = unit >> 10 == 0xd800 >> 10;
    const bool is_low = unit >> 10 == 0xdc00 >> 10;
    if (const std::uint32_t high = std::exchange(high_surrogate_, is_high ? unit : 0); high != 0) {
        if (is_low) return put_utf8(0x10000 + ((high & 0x3ff) << 10 | (unit & 0x3ff)), out);
        out = put_utf8(replacement, out);
    }
    return is_high || unit == mark ? out : put_utf8(is_low ? replacement : unit, out);
}

std::string_view TextDecoder::decode(std::string_view bytes, bool is_last) {
    if (encoding_ == Encoding::bytes) {
        const std::size_t skipped = std::min(mark_left_, bytes.size());
        mark_left_ -= skipped;
        return bytes.substr(skipped);
    }
    decoded_.clear();
    char* out = decoded_.room_for(2 * bytes.size() + 8);
    for (const char c : bytes) {
        const int byte = static_cast<unsigned char>(c);
        if (odd_byte_ < 0) {
            odd_byte_ = byte;
            continue;
        }
        const int first = std::exchange(odd_byte_, -1);
        out = put_unit(encoding_ == Encoding::utf16_little ? first | byte << 8 : first << 8 | byte, out);
    }
    if (is_last && (odd_byte_ >= 0 || high_surrogate_ != 0)) {
        throw IoError(file_name_ + ": the UTF-16 text ends inside a character, so the file is cut short");
    }
    decoded_.set_end(out);
    return decoded_.view();
}

}  // namespace zedmer
