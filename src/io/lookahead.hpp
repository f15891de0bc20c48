#pragma once

#include "io/input_file.hpp"
#include "support/buffer.hpp"

namespace zedmer {

/// A window on the next bytes of a file.
class Lookahead {
public:
    Lookahead(InputFile& file, std::size_t read_size) : file_(file), read_size_(read_size) {}

    std::string_view held() const { return buffer_.view().substr(start_); }

    /// All that is held, which is at least `count` bytes unless the file ends first.
    std::string_view peek(std::size_t count) {
        while (held().size() < count && !at_end_) {
            if (start_ > 0) buffer_.set_end(std::copy(held().begin(), held().end(), buffer_.data()));
            start_ = 0;
            // Reads grow, so that a small file or a look at a header costs little.
            const std::size_t size = std::min(read_size_, std::max(first_read_size, 4 * taken_from_file_));
            const std::size_t got = file_.read({buffer_.room_for(size), size});
            buffer_.grow(got);
            taken_from_file_ += got;
            at_end_ = got == 0;
        }
        return held();
    }

    void consume(std::size_t count) { start_ += count; }

    /// How many bytes of the file have been consumed.
    std::uint64_t offset() const { return taken_from_file_ - held().size(); }

private:
    static constexpr std::size_t first_read_size = 16384;

    InputFile& file_;
    std::size_t read_size_;
    Buffer buffer_;
    std::size_t start_ = 0;
    std::size_t taken_from_file_ = 0;
    bool at_end_ = false;
};

}  // namespace zedmer
