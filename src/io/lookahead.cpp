#include "io/lookahead.hpp"

namespace zedmer {

std::string_view Lookahead::peek(std::size_t count) {
    while (held().size() < count && !at_end_) {
        if (start_ > 0) buffer_.set_end(std::copy(held().begin(), held().end(), buffer_.data()));
        start_ = 0;
        const std::size_t before = buffer_.size();
        const std::lock_guard lock(file_mutex_);
        if (ahead_.empty()) {
            // Reads grow, so that a small file or a look at a header costs little.
            constexpr std::size_t first_read_size = 16384;
            read_into(buffer_, std::min(read_size_, std::max(first_read_size, 4 * taken_)));
        } else if (buffer_.empty()) {
            std::swap(buffer_, ahead_);
        } else {
            buffer_.append(ahead_.view());
            ahead_.clear();
        }
        taken_ += buffer_.size() - before;
        at_end_ = buffer_.size() == before;
    }
    return held();
}

void Lookahead::read_ahead() {
    const std::lock_guard lock(file_mutex_);
    if (ahead_.empty()) read_into(ahead_, 2 * read_size_);
}

void Lookahead::read_into(Buffer& buffer, std::size_t size) {
    buffer.grow(file_.read({buffer.room_for(size), size}));
}

}  // namespace zedmer
