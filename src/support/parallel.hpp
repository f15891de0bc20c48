#pragma once

#include <cstddef>
#include <functional>

namespace zedmer {

/// Runs `work` on up to `threads` threads, this one included, and waits for all. It must not throw.
/// Where the system refuses more threads, fewer do the work.
void run_on_threads(unsigned threads, const std::function<void()>& work);

/// Calls `work` for each index below `count`. Rethrows the exception of the lowest index that threw.
void for_each_index(std::size_t count, unsigned threads, const std::function<void(std::size_t)>& work);

}  // namespace zedmer
