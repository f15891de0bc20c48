#include "support/descriptor.hpp"

#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include "zedmer/error.hpp"

namespace zedmer {

void throw_system_error(const std::string& subject, std::string_view action) {
    const std::string cause = std::generic_category().message(errno != 0 ? errno : EIO);
    throw IoError(subject + ": " + std::string(action) + ": " + cause);
}

Descriptor::~Descriptor() {
    if (is_open()) ::close(number_);
}

bool Descriptor::write_all(std::string_view bytes) const {
    while (!bytes.empty()) {
        const ssize_t written = ::write(number_, bytes.data(), bytes.size());
        if (written >= 0) {
            bytes.remove_prefix(written);
        } else if (errno == EAGAIN) {
            // Whoever made the pipe left it non-blocking.
            pollfd writable{number_, POLLOUT, 0};
            ::poll(&writable, 1, -1);
        } else if (errno != EINTR) {
            return false;
        }
    }
    return true;
}

}  // namespace zedmer
