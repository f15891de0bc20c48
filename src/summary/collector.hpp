#pragma once

#include "scan/base_counter.hpp"
#include "scan/scan_job.hpp"
#include "summary/motif_tally.hpp"

namespace zedmer {

/// Makes a run's summary from its batches.
class SummaryCollector : public BatchConsumer {
public:
    SummaryCollector(const MotifSet& motifs, const ScanJob& job, const std::optional<std::string>& sample);

    void prepare(Batch& batch) const override;
    void consume(const Batch& batch) override;

    /// Once, after the last batch.
    Summary finish();

private:
    using Portions = std::span<const Batch::Portion>;

    Portions add_short_records(const Batch& batch, Portions portions);
    void add_to_open_record(const Batch& batch, const Batch::Portion& portion);
    void put_open_record_away();

    const MotifSet& motifs_;
    bool has_regions_;
    Summary summary_;
    MotifTally tally_;
    std::vector<const Batch::Portion*> with_hits_;  ///< Scratch.
    std::optional<SequenceSummary> open_;
    std::uint64_t searched_until_ = 0;  ///< In the open record.
    bool may_have_begun_earlier_;       ///< True of a shard's first record.
    BaseCounter bases_;
};

}  // namespace zedmer
