#include "scan/scan_job.hpp"

#include <set>

#include "scan/base_counter.hpp"

namespace zedmer {
namespace {

// A first pass, which searches for nothing.
void read_through(const ScanJob& job, Feed& feed, BatchConsumer& consumer) {
    const MotifSet placeholder({make_pattern_motif("", "N")}, {});
    Pipeline(placeholder, Plan(0), *job.reading.kernels, job.running).run(feed, consumer);
}

// The stages warn from different threads, and a second pass would say it all again.
WarningHandler each_once(WarningHandler warn) {
    struct Said {
        std::mutex mutex;
        std::set<std::string> messages;
    };
    return [warn = std::move(warn), said = std::make_shared<Said>()](const std::string& message) {
        const std::lock_guard lock(said->mutex);
        if (said->messages.insert(message).second) warn(message);
    };
}

// Finds the length of the line that shards divide, with a scope that wants no bases.
Interval units_of_shard(const ScanJob& job) {
    Feed feed(job.inputs, job.reading, {},
              Scope(job.regions, {Interval::unbounded, Interval::unbounded}, true));
    BatchConsumers nobody;
    read_through(job, feed, nobody);
    if (job.regions != nullptr) job.regions->check_found(feed.scope().names_seen(), job.reading.warn);
    const std::uint64_t total = feed.scope().units_before(0);
    if (job.cuts == ScanJob::Cuts::nowhere) return {0, job.shard.number == 1 ? total : 0};
    const auto cut = [&](std::uint64_t parts) {
        return total / job.shard.count * parts + total % job.shard.count * parts / job.shard.count;
    };
    return {cut(job.shard.number - 1), cut(job.shard.number)};
}

}  // namespace

StageTimes run_scan(const MotifSet& motifs, const Matcher& matcher, ScanJob job, BatchConsumer& consumer) {
    const MatchOptions& options = motifs.options();
    job.reading.warn = each_once(std::move(job.reading.warn));
    job.chunking.longest_span = motifs.longest_span();
    job.chunking.circular = options.circular;
    job.chunking.with_mask |= options.skip_masked;
    job.running.flank = job.chunking.flank;
    const bool is_shard = job.shard.count > 1;
    const bool whole_records = job.cuts != ScanJob::Cuts::anywhere || Selector::is_needed(options);
    Feed feed(job.inputs, job.reading, job.chunking,
              Scope(job.regions, is_shard ? units_of_shard(job) : Interval{}, whole_records));
    const StageTimes times = Pipeline(motifs, matcher, *job.reading.kernels, job.running).run(feed, consumer);
    if (job.regions != nullptr && !is_shard)
        job.regions->check_found(feed.scope().names_seen(), job.reading.warn);
    return times;
}

PerBase count_bases(const ScanJob& job) {
    ReadSettings reading = job.reading;
    reading.warn = [](const std::string&) {};  // The scan itself will warn.
    Feed feed(job.inputs, reading, {}, {});
    BaseCounter counter(*reading.kernels, false);
    read_through(job, feed, counter);
    PerBase counts{};
    std::copy(counter.acgt.begin(), counter.acgt.end(), counts.begin());
    return counts;
}

std::size_t BatchConsumers::bytes_per_hit() const {
    std::size_t bytes = 0;
    for (const BatchConsumer* consumer : consumers_) bytes += consumer->bytes_per_hit();
    return bytes;
}

void BatchConsumers::prepare(Batch& batch) const {
    for (const BatchConsumer* consumer : consumers_) consumer->prepare(batch);
}

void BatchConsumers::consume(const Batch& batch) {
    for (BatchConsumer* consumer : consumers_) consumer->consume(batch);
}

}  // namespace zedmer
