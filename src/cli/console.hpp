#pragma once

#include <mutex>
#include <string>
#include <string_view>

#include "zedmer/error.hpp"

namespace zedmer {

/// Standard error: messages, and one line that is drawn over and over. Threads may share it.
class Console {
public:
    bool is_quiet() const { return is_quiet_; }
    void set_quiet(bool quiet) { is_quiet_ = quiet; }

    void error(const std::string& message) { print("zedmer: error: " + message + "\n"); }
    void warn(const std::string& message);
    WarningHandler warning_handler() {
        return [this](const std::string& message) { warn(message); };
    }

    /// Whole lines. Any status line is wiped first.
    void print(std::string_view text);
    void draw_status(std::string_view line);

private:
    std::mutex mutex_;
    bool is_quiet_ = false;
    bool has_status_ = false;
};

}  // namespace zedmer
