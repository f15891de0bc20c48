#include <bzlib.h>
#include <lzma.h>
#include <zstd.h>
#include <zstd_errors.h>

#include <new>

#include "io/decompressor.hpp"

namespace zedmer {
namespace {

class Bzip2Stream : public Decompressor {
public:
    ~Bzip2Stream() override { BZ2_bzDecompressEnd(&stream_); }

    void start() override {
        BZ2_bzDecompressEnd(&stream_);
        if (BZ2_bzDecompressInit(&stream_, 0, 0) != BZ_OK) throw std::bad_alloc();
    }

    Step step(std::string_view in, std::span<char> out) override {
        stream_.next_in = const_cast<char*>(in.data());
        stream_.avail_in = static_cast<unsigned>(in.size());
        stream_.next_out = out.data();
        stream_.avail_out = static_cast<unsigned>(out.size());
        const int result = BZ2_bzDecompress(&stream_);
        if (result == BZ_MEM_ERROR) throw std::bad_alloc();
        const Status status = result == BZ_STREAM_END ? Status::finished
                              : result == BZ_OK       ? Status::going
                                                      : Status::corrupt;
        return {in.size() - stream_.avail_in, out.size() - stream_.avail_out, status};
    }

private:
    bz_stream stream_{};
};

class XzStream : public Decompressor {
public:
    ~XzStream() override { lzma_end(&stream_); }

    void start() override {
        if (lzma_stream_decoder(&stream_, UINT64_MAX, 0) != LZMA_OK) throw std::bad_alloc();
    }

    Step step(std::string_view in, std::span<char> out) override {
        stream_.next_in = reinterpret_cast<const std::uint8_t*>(in.data());
        stream_.avail_in = in.size();
        stream_.next_out = reinterpret_cast<std::uint8_t*>(out.data());
        stream_.avail_out = out.size();
        const lzma_ret result = lzma_code(&stream_, LZMA_RUN);
        if (result == LZMA_MEM_ERROR) throw std::bad_alloc();
        const Status status = result == LZMA_STREAM_END                       ? Status::finished
                              : result == LZMA_OK || result == LZMA_BUF_ERROR ? Status::going
                                                                              : Status::corrupt;
        return {in.size() - stream_.avail_in, out.size() - stream_.avail_out, status};
    }

private:
    lzma_stream stream_{};
};

class ZstdFrame : public Decompressor {
public:
    ZstdFrame() {
        if (context_ == nullptr) throw std::bad_alloc();
        // Genomes are often packed with --long, which the default window would refuse.
        ZSTD_DCtx_setParameter(context_, ZSTD_d_windowLogMax,
                               ZSTD_dParam_getBounds(ZSTD_d_windowLogMax).upperBound);
    }
    ~ZstdFrame() override { ZSTD_freeDCtx(context_); }

    void start() override { ZSTD_DCtx_reset(context_, ZSTD_reset_session_only); }

    Step step(std::string_view in, std::span<char> out) override {
        ZSTD_inBuffer input{in.data(), in.size(), 0};
        ZSTD_outBuffer output{out.data(), out.size(), 0};
        const std::size_t result = ZSTD_decompressStream(context_, &output, &input);
        if (ZSTD_getErrorCode(result) == ZSTD_error_memory_allocation) throw std::bad_alloc();
        const Status status = result == 0                 ? Status::finished
                              : ZSTD_isError(result) != 0 ? Status::corrupt
                                                          : Status::going;
        return {input.pos, output.pos, status};
    }

private:
    ZSTD_DCtx* context_ = ZSTD_createDCtx();
};

}  // namespace

std::string other_codec_libraries() {
    const std::string bzip2 = BZ2_bzlibVersion();
    return "libbz2 " + bzip2.substr(0, bzip2.find(',')) + "\nliblzma " + lzma_version_string() +
           "\nlibzstd " + ZSTD_versionString();
}

std::unique_ptr<Decompressor> make_bzip2_decompressor() {
    return std::make_unique<Bzip2Stream>();
}

std::unique_ptr<Decompressor> make_xz_decompressor() {
    return std::make_unique<XzStream>();
}

std::unique_ptr<Decompressor> make_zstd_decompressor() {
    return std::make_unique<ZstdFrame>();
}

}  // namespace zedmer
