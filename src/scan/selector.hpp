#pragma once

#include "scan/batch.hpp"

namespace zedmer {

/// --no-overlap, then --best. Both depend on the hits before, so they run in output order, and the
/// consumer behind them prepares its batches only then.
class Selector {
public:
    Selector(const MotifSet& motifs, std::uint32_t flank, BatchConsumer& next);

    static bool is_needed(const MatchOptions& options) { return options.no_overlap || options.best; }

    void pass_on(Batch& batch);

private:
    struct LastKept {
        std::uint64_t record = 0;
        std::uint64_t end = 0;
    };

    /// The best hit of a motif so far in the open record.
    struct Best {
        ChunkHit hit;
        std::uint64_t origin;
        const Segment* segment;  ///< Null once the hit refers to `bases`, because its batch has gone.
        std::unique_ptr<PackedBases> bases = {};
    };

    void drop_overlapping(Batch& batch);
    void keep_best(Batch& batch);
    void note_best(const Batch& batch, const Batch::Portion& portion);
    void detach_best(const Chunk& chunk);
    void sort_best();
    void pass_on_detached(const Chunk& chunk, const Segment& closing);

    const MatchOptions& options_;
    std::uint32_t flank_;
    BatchConsumer& next_;
    std::vector<LastKept> last_kept_;  ///< By target.
    std::vector<Best> best_;
    std::vector<std::uint32_t> best_of_motif_;  ///< One more than an index into best_; 0 for none.
    std::vector<std::uint32_t> attached_;       ///< Those of best_ that refer to the current batch.
};

}  // namespace zedmer
