#include "io/codec.hpp"

#include <zlib.h>

#include <algorithm>
#include <array>

namespace zedmer {
namespace {

using namespace std::string_view_literals;

constexpr std::array<Codec, 4> codecs{{
    {"gzip", "\x1f\x8b\x08"sv, make_gzip_body_decompressor},
    {"bzip2", "BZh"sv, make_bzip2_decompressor},
    {"xz",
     "\xfd"
     "7zXZ\0"sv,
     make_xz_decompressor},
    {"zstd", "\x28\xb5\x2f\xfd"sv, make_zstd_decompressor},
}};

// Parallel zstd opens each frame with a skippable one, whose magic is any of sixteen.
bool starts_skippable_frame(std::string_view bytes) {
    return bytes.size() >= 4 && (little_endian(bytes.substr(0, 4)) & ~0xfU) == 0x184d2a50;
}

// The gzip and bzip2 magics are short enough to occur by chance, so the fields after them must fit too.
bool has_plausible_header(std::string_view bytes, const Codec& codec) {
    if (bytes.size() < 10) return false;
    if (codec.name == "bzip2") return bytes.substr(4, 6) == "1AY&SY";
    if (codec.name != "gzip") return true;
    const auto byte = [&](std::size_t i) { return static_cast<unsigned char>(bytes[i]); };
    return byte(3) < 32 && (byte(8) & ~6U) == 0 && (byte(9) < 20 || byte(9) == 255);
}

}  // namespace

const Codec* codec_starting(std::string_view bytes) {
    if (starts_skippable_frame(bytes)) return &codecs.back();
    const auto* const found = std::find_if(codecs.begin(), codecs.end(),
                                           [&](const Codec& c) { return bytes.starts_with(c.magic); });
    return found == codecs.end() ? nullptr : &*found;
}

bool resembles_start(std::string_view bytes, const Codec& codec) {
    if (bytes.size() < codec.magic.size()) {
        return codec.magic.starts_with(bytes) ||
               (codec.name == "zstd" && "\x50\x2a\x4d"sv.starts_with(bytes));
    }
    std::size_t wrong = 0;
    for (std::size_t i = 0; i < codec.magic.size(); ++i) wrong += bytes[i] != codec.magic[i];
    return wrong <= 1;
}

bool holds_stream_start(std::string_view bytes) {
    for (const Codec& codec : codecs) {
        for (std::size_t at = 0; (at = bytes.find(codec.magic, at)) != std::string_view::npos; ++at) {
            if (has_plausible_header(bytes.substr(at), codec)) return true;
        }
    }
    return false;
}

// The layout is that of RFC 1952; BGZF adds a subfield "BC" with the size of the block, less one.
std::optional<GzipHeader> parse_gzip_header(std::string_view bytes) {
    enum Flag { has_checksum = 2, has_extra = 4, has_name = 8, has_comment = 16 };
    GzipHeader header{10, 0};
    if (bytes.size() < header.size + 2) return std::nullopt;
    const auto flags = static_cast<unsigned char>(bytes[3]);
    if ((flags & has_extra) != 0) {
        const std::size_t extra_size = little_endian(bytes.substr(10, 2));
        header.size += 2 + extra_size;
        for (std::string_view fields = bytes.substr(12, extra_size); fields.size() >= 6;) {
            if (fields.starts_with("BC\2\0"sv))
                header.bgzf_block_size = little_endian(fields.substr(4, 2)) + 1;
            fields.remove_prefix(
                std::min<std::size_t>(fields.size(), 4 + little_endian(fields.substr(2, 2))));
        }
    }
    for (const Flag text : {has_name, has_comment}) {
        if ((flags & text) == 0) continue;
        const std::size_t end = bytes.find('\0', header.size);
        if (end == std::string_view::npos) return std::nullopt;
        header.size = end + 1;
    }
    const std::size_t checked = header.size;
    if ((flags & has_checksum) != 0) header.size += 2;
    if (header.size > bytes.size()) return std::nullopt;
    if (header.size > checked) {
        const auto checksum = crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), checked);
        header.is_intact = (checksum & 0xffff) == little_endian(bytes.substr(checked, 2));
    }
    return header;
}

}  // namespace zedmer
