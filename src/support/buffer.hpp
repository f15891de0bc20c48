#pragma once

#include <algorithm>
#include <cstring>
#include <memory>
#include <string_view>
#include <utility>

namespace zedmer {

/// Growable bytes that are never cleared on growth, with slack behind them for whole-vector reads and writes.
class Buffer {
public:
    static constexpr std::size_t slack = 256;

    char* data() { return bytes_.get(); }
    std::size_t size() const { return size_; }
    bool empty() const { return size_ == 0; }
    std::string_view view() const { return {bytes_.get(), size_}; }

    /// Where `count` more bytes can be written; set_end() or grow() then keeps them.
    char* room_for(std::size_t count) {
        if (size_ + count + slack > capacity_)
            reallocate(std::max(size_ + count + slack, capacity_ + capacity_ / 2));
        return bytes_.get() + size_;
    }
    void grow(std::size_t count) { size_ += count; }
    void set_end(const char* end) { size_ = end - bytes_.get(); }
    void clear() { size_ = 0; }

    void append(std::string_view text) {
        set_end(std::copy(text.begin(), text.end(), room_for(text.size())));
    }

private:
    void reallocate(std::size_t capacity) {
        std::unique_ptr<char[]> larger(new char[capacity]);
        std::copy_n(bytes_.get(), size_, larger.get());
        bytes_ = std::move(larger);
        capacity_ = capacity;
    }

    std::unique_ptr<char[]> bytes_;
    std::size_t size_ = 0;
    std::size_t capacity_ = 0;
};

}  // namespace zedmer
