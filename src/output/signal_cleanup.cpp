#include "output/signal_cleanup.hpp"

#include <unistd.h>

#include <array>
#include <atomic>
#include <csignal>

namespace zedmer {
namespace {

// A run has at most an output, its index, a summary and a report.
std::array<std::atomic<const char*>, 8> doomed_paths{};

void remove_and_die(int signal) {
    for (const auto& slot : doomed_paths) {
        if (const char* const path = slot.load()) ::unlink(path);
    }
    std::signal(signal, SIG_DFL);
    std::raise(signal);
}

void catch_fatal_signals() {
    for (const int signal : {SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGALRM, SIGTERM, SIGUSR1, SIGUSR2, SIGXCPU}) {
        // nohup and background jobs ignore some on purpose.
        struct sigaction current {};
        if (::sigaction(signal, nullptr, &current) == 0 && current.sa_handler == SIG_DFL)
            std::signal(signal, remove_and_die);
    }
}

void replace_first(const char* old_path, const char* new_path) {
    for (auto& slot : doomed_paths) {
        if (const char* expected = old_path; slot.compare_exchange_strong(expected, new_path)) return;
    }
}

}  // namespace

void remove_on_signal(const std::string& path) {
    catch_fatal_signals();
    replace_first(nullptr, path.c_str());
}

void keep_on_signal(const std::string& path) {
    replace_first(path.c_str(), nullptr);
}

}  // namespace zedmer
