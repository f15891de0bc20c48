#include "cli/progress.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <cmath>

#include "support/text.hpp"

namespace zedmer {
namespace {

using namespace std::chrono_literals;

std::string in_bases(double bases) {
    for (const char* const unit : {" b", " kb", " Mb", " Gb"}) {
        if (bases < 999.5) return format_real(bases, 3) + unit;
        bases /= 1000;
    }
    return format_real(bases, 3) + " Tb";
}

std::string as_duration(double seconds) {
    const auto whole = static_cast<std::uint64_t>(std::ceil(std::min(seconds, 1e9)));
    if (whole < 100) return std::to_string(whole) + " s";
    return whole < 6000 ? std::to_string((whole + 30) / 60) + " min" : format_real(seconds / 3600, 2) + " h";
}

std::size_t terminal_columns() {
    winsize size{};
    return ::ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace

Progress::Progress(Console& console, bool draws_bar) : console_(console) {
    if (draws_bar) drawer_ = std::thread([this] { draw_until_stopped(); });
}

Progress::~Progress() {
    stop_drawing();
}

void Progress::consume(const Batch& batch) {
    std::uint64_t bases = 0;
    for (const Batch::Portion& portion : batch.portions) {
        bases += portion.starts.size();
        records_ += static_cast<std::uint64_t>(portion.closes);
    }
    bases_ += bases;
    hits_ += batch.hits.size();
    if (batch.chunk->progress) share_ = std::max<double>(share_, *batch.chunk->progress);
}

void Progress::finish() {
    stop_drawing();
    if (seconds() < 1) return;
    console_.print("zedmer: " + std::to_string(hits_) + (hits_ == 1 ? " hit in " : " hits in ") +
                   std::to_string(records_) + (records_ == 1 ? " sequence, " : " sequences, ") +
                   in_bases(static_cast<double>(bases_)) + ", " +
                   format_real(std::round(seconds() * 10) / 10) + " s\n");
}

void Progress::stop_drawing() {
    if (!drawer_.joinable()) return;
    {
        const std::lock_guard lock(mutex_);
        is_stopped_ = true;
    }
    stopped_.notify_one();
    drawer_.join();
    console_.print("");
}

void Progress::draw_until_stopped() {
    std::unique_lock lock(mutex_);
    for (auto pause = 1000ms; !stopped_.wait_for(lock, pause, [this] { return is_stopped_; });
         pause = 200ms) {
        // A line that wraps could not be drawn over.
        console_.draw_status(status_line().substr(0, terminal_columns() - 1));
    }
}

std::string Progress::status_line() const {
    constexpr std::size_t bar_width = 24;
    const auto bases = static_cast<double>(bases_);
    std::string line = in_bases(bases) + "  " + in_bases(bases / seconds()) + "/s";
    const double share = std::min<double>(share_, 1);
    if (share <= 0) return line;
    std::string bar(static_cast<std::size_t>(share * bar_width), '#');
    bar.resize(bar_width, '-');
    return std::to_string(static_cast<int>(share * 100)) + "% [" + bar + "]  " + line + "  " +
           as_duration(seconds() * (1 - share) / share) + " left";
}

}  // namespace zedmer
