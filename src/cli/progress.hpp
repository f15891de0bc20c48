#pragma once

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <thread>

#include "cli/console.hpp"
#include "scan/batch.hpp"

namespace zedmer {

/// The progress bar of a run that passes a second, and its closing line. Only for a terminal.
class Progress : public BatchConsumer {
public:
    /// No bar is drawn while the hits themselves go to a terminal.
    Progress(Console& console, bool draws_bar);
    ~Progress() override;

    void consume(const Batch& batch) override;
    void finish();

private:
    void stop_drawing();
    void draw_until_stopped();
    std::string status_line() const;
    double seconds() const {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
    }

    Console& console_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    std::atomic<std::uint64_t> bases_ = 0;
    std::atomic<std::uint64_t> hits_ = 0;
    std::atomic<double> share_ = -1;  ///< Negative while unknown.
    std::uint64_t records_ = 0;

    std::mutex mutex_;
    std::condition_variable stopped_;
    bool is_stopped_ = false;
    std::thread drawer_;
};

}  // namespace zedmer
