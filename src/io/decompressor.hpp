#pragma once

#include <memory>
#include <span>
#include <string>
#include <string_view>

namespace zedmer {

/// Decompresses one stream, and checks it against its checksum.
class Decompressor {
public:
    enum class Status { going, finished, corrupt };
    struct Step {
        std::size_t consumed;
        std::size_t produced;
        Status status;
    };

    Decompressor() = default;
    Decompressor(const Decompressor&) = delete;
    Decompressor& operator=(const Decompressor&) = delete;
    virtual ~Decompressor() = default;

    /// Makes ready for a stream; called before each.
    virtual void start() = 0;

    /// Takes nothing beyond the stream's end. `in` may be empty, to draw output that is still held.
    virtual Step step(std::string_view in, std::span<char> out) = 0;
};

/// Starts after the gzip header, and takes the trailer.
std::unique_ptr<Decompressor> make_gzip_body_decompressor();
std::unique_ptr<Decompressor> make_bzip2_decompressor();
std::unique_ptr<Decompressor> make_xz_decompressor();
std::unique_ptr<Decompressor> make_zstd_decompressor();

/// Names and versions, one library a line.
std::string gzip_libraries();
std::string other_codec_libraries();

}  // namespace zedmer
