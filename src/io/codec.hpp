#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "io/decompressor.hpp"

namespace zedmer {

struct Codec {
    std::string_view name;
    std::string_view magic;
    std::unique_ptr<Decompressor> (*make_decompressor)();
};

/// How many bytes the functions below want to see, where the file has that many.
inline constexpr std::size_t codec_lookahead = 16;

/// Null if no compressed stream starts here.
const Codec* codec_starting(std::string_view bytes);

/// Whether the bytes are the start of a stream that is cut or has one wrong byte.
bool resembles_start(std::string_view bytes, const Codec& codec);

/// Whether a stream starts anywhere in the bytes, by a test that chance very rarely passes.
bool holds_stream_start(std::string_view bytes);

struct GzipHeader {
    std::size_t size;
    std::size_t bgzf_block_size;  ///< 0 for a member that is not a BGZF block.
    bool is_intact = true;        ///< False if the header has a checksum, and fails it.
};

/// Nothing if the header is not whole in `bytes`.
std::optional<GzipHeader> parse_gzip_header(std::string_view bytes);

inline std::uint64_t little_endian(std::string_view bytes) {
    std::uint64_t value = 0;
    for (std::size_t i = bytes.size(); i-- > 0;) value = value << 8 | static_cast<unsigned char>(bytes[i]);
    return value;
}

}  // namespace zedmer
