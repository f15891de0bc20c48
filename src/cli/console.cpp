#include "cli/console.hpp"

#include <cstdio>
#include <utility>

namespace zedmer {
namespace {

constexpr std::string_view wipe_rest_of_line = "\x1b[K";

void write_to_stderr(const std::string& text) {
    std::fwrite(text.data(), 1, text.size(), stderr);
}

}  // namespace

void Console::warn(const std::string& message) {
    if (!is_quiet_) print("zedmer: warning: " + message + "\n");
}

void Console::print(std::string_view text) {
    const std::lock_guard lock(mutex_);
    write_to_stderr(
        (std::exchange(has_status_, false) ? std::string("\r").append(wipe_rest_of_line) : "").append(text));
}

void Console::draw_status(std::string_view line) {
    const std::lock_guard lock(mutex_);
    has_status_ = true;
    write_to_stderr(std::string("\r").append(line).append(wipe_rest_of_line));
}

}  // namespace zedmer
