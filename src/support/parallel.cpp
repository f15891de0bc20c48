#include "support/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <system_error>
#include <thread>
#include <vector>

namespace zedmer {

void run_on_threads(unsigned threads, const std::function<void()>& work) {
    std::vector<std::jthread> helpers;
    helpers.reserve(threads);
    try {
        while (helpers.size() + 1 < threads) helpers.emplace_back(work);
    } catch (const std::system_error&) {
        // Batch jobs often cap processes or address space; the result does not depend on the count.
    }
    work();
}

void for_each_index(std::size_t count, unsigned threads, const std::function<void(std::size_t)>& work) {
    constexpr std::size_t indices_worth_a_thread = 8;
    std::vector<std::exception_ptr> failures(count);
    std::atomic<std::size_t> next = 0;
    run_on_threads(std::min<std::size_t>(threads, count / indices_worth_a_thread), [&] {
        for (std::size_t index = next++; index < count; index = next++) {
            try {
                work(index);
            } catch (...) {
                failures[index] = std::current_exception();
            }
        }
    });
    for (const std::exception_ptr& failure : failures) {
        if (failure) std::rethrow_exception(failure);
    }
}

}  // namespace zedmer
