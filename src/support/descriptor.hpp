#pragma once

#include <string>
#include <string_view>
#include <utility>

namespace zedmer {

/// Throws IoError with "SUBJECT: ACTION: " and the text of errno.
[[noreturn]] void throw_system_error(const std::string& subject, std::string_view action);

/// Owns a file descriptor.
class Descriptor {
public:
    explicit Descriptor(int number = -1) : number_(number) {}
    Descriptor(Descriptor&& other) noexcept : number_(other.release()) {}
    Descriptor& operator=(Descriptor&& other) noexcept {
        std::swap(number_, other.number_);
        return *this;
    }
    ~Descriptor();

    int get() const { return number_; }
    bool is_open() const { return number_ >= 0; }
    int release() { return std::exchange(number_, -1); }

    /// False, with errno set, if not every byte could be written.
    [[nodiscard]] bool write_all(std::string_view bytes) const;

private:
    int number_;
};

}  // namespace zedmer
