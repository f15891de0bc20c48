#pragma once

#include <cstdint>
#include <string>

#include "support/buffer.hpp"

namespace zedmer {

inline constexpr std::string_view utf8_byte_order_mark = "\xef\xbb\xbf";

/// Turns a text file's bytes into UTF-8 without a byte-order mark. Bytes that are not UTF-16 pass unchanged.
class TextDecoder {
public:
    /// `head` is the start of the file; decode() is then given the file from its first byte.
    TextDecoder(std::string_view head, std::string file_name);

    /// The result lasts until the next call, and has a Buffer's slack behind it if `bytes` has.
    std::string_view decode(std::string_view bytes, bool is_last);

private:
    enum class Encoding { bytes, utf16_little, utf16_big };

    char* put_unit(std::uint32_t unit, char* out);

    std::string file_name_;
    Encoding encoding_ = Encoding::bytes;
    std::size_t mark_left_ = 0;
    int odd_byte_ = -1;
    std::uint32_t high_surrogate_ = 0;
    Buffer decoded_;
};

}  // namespace zedmer
