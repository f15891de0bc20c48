#pragma once

#include <chrono>

namespace zedmer {

/// How long the threads of a scan worked in each stage, all added up.
struct StageTimes {
    using Clock = std::chrono::steady_clock;

    Clock::duration fetch{}, complete{}, parse{}, search{}, consume{};
};

}  // namespace zedmer
