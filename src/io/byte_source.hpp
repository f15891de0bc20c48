#pragma once

#include "io/compressed_streams.hpp"

namespace zedmer {

/// The bytes of a file, decompressed if its content says so.
class ByteSource {
public:
    /// Enough for any format to be told from.
    static constexpr std::size_t head_size = 512;

    ByteSource(std::unique_ptr<InputFile> file, std::size_t block_size, WarningHandler warn);

    const InputFile& file() const { return *file_; }
    bool is_compressed() const { return streams_.has_value(); }

    /// The first head_size bytes or more, if there are that many. Only before the first fetch().
    std::string_view head() const { return head_.view(); }

    /// Takes the next stretch of the file. Not to be called after a block that is_last.
    void fetch(ByteBlock& block);

    /// Does what fetch() left undone. Threads may call this at the same time.
    void complete(ByteBlock& block) const;

    /// Spares the decompressing thread its next read. May be called while another thread is in fetch().
    void read_ahead_of(const ByteBlock& block) {
        if (block.ends_in_stream && file_->size()) input_.read_ahead();
    }

    /// Calls `take` with the rest of the file, a block at a time.
    void read_all(const std::function<void(std::string_view)>& take);

private:
    void fetch_new(ByteBlock& block, std::size_t size);

    std::unique_ptr<InputFile> file_;
    std::size_t block_size_;
    Lookahead input_;
    std::optional<CompressedStreams> streams_;
    std::uint64_t offset_ = 0;
    Buffer head_;
    std::size_t head_given_ = 0;
    bool head_is_all_ = false;
};

}  // namespace zedmer
