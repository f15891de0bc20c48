#include "io/decompressor.hpp"

#include <zlib.h>
#ifdef ZEDMER_ISAL_VERSION
#include <isa-l/igzip_lib.h>
#endif

#include <array>
#include <cstdint>
#include <new>

namespace zedmer {
namespace {

template <class Stream>
void point_at(Stream& stream, std::string_view in, std::span<char> out) {
    stream.next_in = reinterpret_cast<std::uint8_t*>(const_cast<char*>(in.data()));
    stream.avail_in = static_cast<std::uint32_t>(in.size());
    stream.next_out = reinterpret_cast<std::uint8_t*>(out.data());
    stream.avail_out = static_cast<std::uint32_t>(out.size());
}

#ifdef ZEDMER_ISAL_VERSION

class GzipBody : public Decompressor {
public:
    void start() override {
        isal_inflate_init(&state_);
        state_.crc_flag = ISAL_GZIP_NO_HDR_VER;
    }

    Step step(std::string_view in, std::span<char> out) override {
        point_at(state_, in, out);
        const Status status = isal_inflate(&state_) != ISAL_DECOMP_OK   ? Status::corrupt
                              : state_.block_state == ISAL_BLOCK_FINISH ? Status::finished
                                                                        : Status::going;
        return {in.size() - state_.avail_in, out.size() - state_.avail_out, status};
    }

private:
    inflate_state state_{};
};

#else

class GzipBody : public Decompressor {
public:
    GzipBody() {
        constexpr int gzip_wrapper = 16;
        if (inflateInit2(&stream_, MAX_WBITS + gzip_wrapper) != Z_OK) throw std::bad_alloc();
    }
    ~GzipBody() override { inflateEnd(&stream_); }

    // zlib checks a trailer only after a header, so it is given a blank one.
    void start() override {
        inflateReset(&stream_);
        std::array<char, 1> none{};
        step({"\x1f\x8b\x08\0\0\0\0\0\0\0", 10}, none);
    }

    Step step(std::string_view in, std::span<char> out) override {
        point_at(stream_, in, out);
        const int result = inflate(&stream_, Z_NO_FLUSH);
        if (result == Z_MEM_ERROR) throw std::bad_alloc();
        const Status status = result == Z_STREAM_END                    ? Status::finished
                              : result == Z_OK || result == Z_BUF_ERROR ? Status::going
                                                                        : Status::corrupt;
        return {in.size() - stream_.avail_in, out.size() - stream_.avail_out, status};
    }

private:
    z_stream stream_{};
};

#endif

}  // namespace

std::unique_ptr<Decompressor> make_gzip_body_decompressor() {
    return std::make_unique<GzipBody>();
}

std::string gzip_libraries() {
    std::string libraries = std::string("zlib ") + zlibVersion();
#ifdef ZEDMER_ISAL_VERSION
    libraries += "\nISA-L " ZEDMER_ISAL_VERSION;
#endif
    return libraries;
}

}  // namespace zedmer
