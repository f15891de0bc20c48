#pragma once

#include <condition_variable>
#include <deque>
#include <list>
#include <mutex>

#include "scan/feed.hpp"
#include "scan/searcher.hpp"
#include "scan/selector.hpp"
#include "scan/stage_times.hpp"

namespace zedmer {

struct PipelineSettings {
    unsigned threads = 1;
    std::uint32_t flank = 0;
    std::size_t batch_bytes = 6 << 20;  ///< The most that a batch's hits and text may take.
};

/// Moves blocks and chunks through the stages of a scan:
///
///     fetch -> complete -> parse -> search and prepare -> consume
///     in order  any order  in order      any order        in order
///
/// No thread belongs to a stage. Each takes the most urgent step that is open, so `threads` is the number of
/// busy threads whatever the input. The queues between the stages are capped, which keeps memory flat.
class Pipeline {
public:
    Pipeline(const MotifSet& motifs, const Matcher& matcher, const Kernels& kernels,
             const PipelineSettings& settings);

    /// Rethrows the first failure, once every thread has stopped.
    StageTimes run(Feed& feed, BatchConsumer& consumer);

private:
    struct Slot {
        Feed::Block block;
        bool is_ready = false;
        std::exception_ptr failure;  ///< Raised when its turn comes, so that errors keep the file's order.
    };
    struct Task {
        enum class State { waiting, running, done };

        std::shared_ptr<const Chunk> chunk;
        Range starts;
        State state = State::waiting;
        std::unique_ptr<Batch> batch = {};
    };
    enum class Step { none, fetch, parse, search, consume };
    using Lock = std::unique_lock<std::mutex>;

    void work();
    Step next_step();
    std::list<Task>::iterator next_task();
    bool is_over() const { return failure_ || (has_parsed_all_ && tasks_.empty()); }

    // Each is called with the lock held, and releases it while it works.
    void fetch(Lock& lock);
    void parse(Lock& lock);
    void search(Lock& lock, Searcher& searcher);
    void consume(Lock& lock);
    template <class Work>
    void unlocked(Lock& lock, StageTimes::Clock::duration& time, Work work);

    const MotifSet& motifs_;
    const Matcher& matcher_;
    const Kernels& kernels_;
    PipelineSettings settings_;
    std::size_t queue_cap_;
    Feed* feed_ = nullptr;
    BatchConsumer* consumer_ = nullptr;
    std::optional<Selector> selector_;

    std::mutex mutex_;
    std::condition_variable step_opened_;
    unsigned idle_threads_ = 0;
    std::exception_ptr failure_;
    StageTimes times_;

    std::deque<std::unique_ptr<Slot>> slots_;
    std::vector<std::unique_ptr<Slot>> spare_slots_;
    bool is_fetching_ = false;
    bool has_fetched_all_ = false;
    bool is_fetching_slow_ = false;
    bool is_parsing_ = false;
    bool has_parsed_all_ = false;

    std::list<Task> tasks_;
    std::vector<std::unique_ptr<Batch>> spare_batches_;
    std::size_t batches_in_use_ = 0;
    bool is_consuming_ = false;
    std::uint32_t starts_a_batch_;
};

}  // namespace zedmer
