#pragma once

#include "io/byte_block.hpp"
#include "io/codec.hpp"
#include "io/lookahead.hpp"
#include "zedmer/error.hpp"

namespace zedmer {

/// Decompresses the streams of one file, end to end, and makes sure that the file is whole.
class CompressedStreams {
public:
    CompressedStreams(InputFile& file, Lookahead& input, WarningHandler warn)
        : file_(file), input_(input), warn_(std::move(warn)) {}

    /// Fills an empty block with about `size` bytes, or with BGZF blocks that hold that many.
    void fetch(ByteBlock& block, std::size_t size);

    bool is_in_stream() const { return in_stream_; }

    /// Inflates the BGZF blocks. Threads may call this at the same time.
    void complete(ByteBlock& block) const;

private:
    /// False if the block has to end before the next stream.
    bool start_stream(ByteBlock& block);
    GzipHeader peek_gzip_header();
    void take_bgzf_block(ByteBlock& block, GzipHeader header);
    void continue_stream(ByteBlock& block, std::size_t size);
    void check_end();
    void require_bgzf_end() const;

    [[noreturn]] void fail_cut() const;
    [[noreturn]] void fail_corrupt(std::string_view codec, std::uint64_t offset) const;

    InputFile& file_;
    Lookahead& input_;
    WarningHandler warn_;
    const Codec* codec_ = nullptr;
    std::unique_ptr<Decompressor> decompressor_;
    bool in_stream_ = false;
    bool needs_bgzf_end_ = false;
    std::size_t deflated_size_ = 0;  ///< What the BGZF blocks of the current ByteBlock inflate to.
};

}  // namespace zedmer
