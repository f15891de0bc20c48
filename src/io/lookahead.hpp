#pragma once

#include <mutex>

#include "io/input_file.hpp"
#include "support/buffer.hpp"

namespace zedmer {

/// A window on the next bytes of a file.
class Lookahead {
public:
    Lookahead(InputFile& file, std::size_t read_size) : file_(file), read_size_(read_size) {}

    std::string_view held() const { return buffer_.view().substr(start_); }

    /// All that is held, which is at least `count` bytes unless the file ends first.
    std::string_view peek(std::size_t count);

    /// Does the reading of a later peek() now. Another thread may call this; not for a pipe, which could
    /// block.
    void read_ahead();

    void consume(std::size_t count) { start_ += count; }

    /// How many bytes of the file have been consumed.
    std::uint64_t offset() const { return taken_ - held().size(); }

private:
    void read_into(Buffer& buffer, std::size_t size);

    InputFile& file_;
    std::size_t read_size_;
    Buffer buffer_;
    std::size_t start_ = 0;
    std::size_t taken_ = 0;
    bool at_end_ = false;

    std::mutex file_mutex_;
    Buffer ahead_;
};

}  // namespace zedmer
