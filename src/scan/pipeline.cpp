#include "scan/pipeline.hpp"

#include "support/parallel.hpp"

namespace zedmer {
namespace {

constexpr std::uint32_t most_starts_a_batch = 1 << 19;

template <class Item>
std::unique_ptr<Item> take_spare(std::vector<std::unique_ptr<Item>>& spares) {
    if (spares.empty()) return std::make_unique<Item>();
    std::unique_ptr<Item> item = std::move(spares.back());
    spares.pop_back();
    return item;
}

}  // namespace

Pipeline::Pipeline(const MotifSet& motifs, const Matcher& matcher, const Kernels& kernels,
                   const PipelineSettings& settings)
    : motifs_(motifs),
      matcher_(matcher),
      kernels_(kernels),
      settings_(settings),
      queue_cap_(settings.threads == 1 ? 1 : 2 * std::size_t{settings.threads} + 2),
      starts_a_batch_(most_starts_a_batch) {}

StageTimes Pipeline::run(Feed& feed, BatchConsumer& consumer) {
    feed_ = &feed;
    consumer_ = &consumer;
    if (Selector::is_needed(motifs_.options())) selector_.emplace(motifs_, settings_.flank, consumer);
    run_on_threads(settings_.threads, [this] { work(); });
    if (failure_) std::rethrow_exception(failure_);
    return times_;
}

void Pipeline::work() {
    Searcher searcher(motifs_, matcher_, kernels_);
    Lock lock(mutex_);
    try {
        while (!is_over()) {
            switch (next_step()) {
                case Step::fetch:
                    fetch(lock);
                    break;
                case Step::parse:
                    parse(lock);
                    break;
                case Step::search:
                    search(lock, searcher);
                    break;
                case Step::consume:
                    consume(lock);
                    break;
                case Step::none:
                    ++idle_threads_;
                    step_opened_.wait(lock);
                    --idle_threads_;
            }
        }
    } catch (...) {
        if (!lock.owns_lock()) lock.lock();
        if (!failure_) failure_ = std::current_exception();
    }
    feed_->cancel();
    step_opened_.notify_all();
}

// Later stages go first, while their data is still in the cache. But decompressing one stream cannot be
// shared out and so bounds the whole run: it is never kept waiting.
Pipeline::Step Pipeline::next_step() {
    const bool may_fetch = !is_fetching_ && !has_fetched_all_ && slots_.size() < queue_cap_;
    if (may_fetch && is_fetching_slow_ && settings_.threads > 1) return Step::fetch;
    if (!is_consuming_ && !tasks_.empty() && tasks_.front().state == Task::State::done) return Step::consume;
    const bool has_block = !has_parsed_all_ && !slots_.empty() && slots_.front()->is_ready;
    if (!is_parsing_ && has_block && tasks_.size() < queue_cap_) return Step::parse;
    if (next_task() != tasks_.end()) return Step::search;
    return may_fetch ? Step::fetch : Step::none;
}

std::list<Pipeline::Task>::iterator Pipeline::next_task() {
    const auto task = std::find_if(tasks_.begin(), tasks_.end(),
                                   [](const Task& t) { return t.state == Task::State::waiting; });
    // The first task may always run: the others cannot be consumed before it.
    return task == tasks_.begin() || batches_in_use_ < queue_cap_ ? task : tasks_.end();
}

// A thread that takes a step wakes one other if there is more to do, and that one does the same.
template <class Work>
void Pipeline::unlocked(Lock& lock, StageTimes::Clock::duration& time, Work work) {
    const bool has_work_for_another = idle_threads_ > 0 && next_step() != Step::none;
    lock.unlock();
    if (has_work_for_another) step_opened_.notify_one();
    const auto start = StageTimes::Clock::now();
    work();
    const auto end = StageTimes::Clock::now();
    lock.lock();
    time += end - start;
}

void Pipeline::fetch(Lock& lock) {
    Slot& slot = *slots_.emplace_back(take_spare(spare_slots_));
    slot.is_ready = false;
    const auto attempt = [&](StageTimes::Clock::duration& time, auto action) {
        unlocked(lock, time, [&] {
            try {
                action();
            } catch (...) {
                slot.failure = std::current_exception();
            }
        });
    };
    is_fetching_ = true;
    bool has_more = false;
    attempt(times_.fetch, [&] { has_more = feed_->fetch(slot.block); });
    is_fetching_ = false;
    has_fetched_all_ |= !has_more;
    is_fetching_slow_ = slot.block.bytes.is_complete();
    if (!slot.failure && !slot.block.bytes.is_complete())
        attempt(times_.complete, [&] { slot.block.reader->complete(slot.block.bytes); });
    slot.is_ready = true;
}

void Pipeline::parse(Lock& lock) {
    Slot& slot = *slots_.front();
    if (slot.failure) std::rethrow_exception(slot.failure);
    is_parsing_ = true;
    std::vector<std::unique_ptr<Chunk>> chunks;
    Feed::Parsed parsed{};
    unlocked(lock, times_.parse, [&] {
        parsed = feed_->parse(slot.block, chunks);
        if (parsed != Feed::Parsed::partly) slot.block.reader.reset();
    });
    is_parsing_ = false;
    for (auto& chunk : chunks) {
        // One start more, so that an empty segment at the very end has a batch.
        const Range starts{chunk->segments.front().owned.begin, chunk->segments.back().owned.end + 1};
        tasks_.push_back({std::move(chunk), starts});
    }
    if (parsed == Feed::Parsed::partly) return;
    spare_slots_.push_back(std::move(slots_.front()));
    slots_.pop_front();
    if (parsed == Feed::Parsed::enough) has_parsed_all_ = has_fetched_all_ = true;
}

// Where hits are dense a chunk is searched in several batches. Their size follows the density met so far.
void Pipeline::search(Lock& lock, Searcher& searcher) {
    const auto task = next_task();
    if (task->starts.size() > starts_a_batch_) {
        const std::uint32_t parts = (task->starts.size() + starts_a_batch_ - 1) / starts_a_batch_;
        const std::uint32_t split = task->starts.begin + task->starts.size() / parts;
        tasks_.insert(std::next(task), {task->chunk, {split, std::exchange(task->starts.end, split)}});
    }
    task->state = Task::State::running;
    task->batch = take_spare(spare_batches_);
    ++batches_in_use_;

    const std::uint32_t starts = task->starts.size();
    const std::size_t bytes_per_hit =
        sizeof(ChunkHit) + consumer_->bytes_per_hit() + task->chunk->longest_name;
    const std::size_t budget = settings_.batch_bytes / bytes_per_hit + 1;
    std::size_t found = 0;
    bool is_void = false;
    unlocked(lock, times_.search, [&] {
        task->batch->chunk = task->chunk;
        found = searcher.search(task->starts, starts > 1 ? budget : HitList{}.budget, *task->batch);
        is_void = found > budget && starts > 1;
        if (!is_void && !selector_) consumer_->prepare(*task->batch);
    });

    task->state = is_void ? Task::State::waiting : Task::State::done;
    if (is_void) {
        spare_batches_.push_back(std::move(task->batch));
        --batches_in_use_;
        starts_a_batch_ = std::max(1U, starts / 4);
    } else if (found > budget / 2) {
        starts_a_batch_ = std::max(1U, starts / 4 * 3);
    } else if (found < budget / 4) {
        starts_a_batch_ = std::clamp(2 * starts, starts_a_batch_, most_starts_a_batch);
    }
}

void Pipeline::consume(Lock& lock) {
    Task& task = tasks_.front();
    is_consuming_ = true;
    unlocked(lock, times_.consume, [&] {
        if (selector_) {
            selector_->pass_on(*task.batch);
        } else {
            consumer_->consume(*task.batch);
        }
        task.batch->chunk.reset();
        task.chunk.reset();
    });
    is_consuming_ = false;
    spare_batches_.push_back(std::move(task.batch));
    --batches_in_use_;
    tasks_.pop_front();
}

}  // namespace zedmer
