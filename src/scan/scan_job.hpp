#pragma once

#include "match/plan.hpp"
#include "scan/batch.hpp"
#include "scan/feed.hpp"
#include "scan/pipeline.hpp"

namespace zedmer {

/// One of `count` consecutive parts of a run, numbered from 1.
struct Shard {
    std::uint64_t number = 1;
    std::uint64_t count = 1;
};

/// What to scan, and how. The sizes within `reading`, `chunking` and `running` never change the hits.
struct ScanJob {
    std::vector<Input> inputs;
    const Regions* regions = nullptr;
    Shard shard;
    /// Where the consumer lets shards be cut. With `nowhere`, the first shard has everything.
    enum class Cuts { anywhere, between_records, nowhere } cuts = Cuts::anywhere;
    ReadSettings reading;
    ChunkSettings chunking;  ///< What depends on the motifs is filled in by run_scan().
    PipelineSettings running;
};

/// Gives every hit to the consumer, in output order. With several shards, the inputs are read twice.
StageTimes run_scan(const MotifSet& motifs, const Matcher& matcher, ScanJob job, BatchConsumer& consumer);

/// How many A, C, G and T the inputs hold in all, whatever the job's regions and shard.
PerBase count_bases(const ScanJob& job);

/// Gives each batch to several consumers in turn.
class BatchConsumers : public BatchConsumer {
public:
    void add(BatchConsumer& consumer) { consumers_.push_back(&consumer); }

    std::size_t bytes_per_hit() const override;
    void prepare(Batch& batch) const override;
    void consume(const Batch& batch) override;

private:
    std::vector<BatchConsumer*> consumers_;
};

}  // namespace zedmer
