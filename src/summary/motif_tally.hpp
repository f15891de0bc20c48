#pragma once

#include "summary/summary.hpp"

namespace zedmer {

/// Counts hits by motif, strand and mismatches, and the sequences that have one.
/// Each listed motif has a row, and all the others share one more.
class MotifTally {
public:
    explicit MotifTally(const Summary& blank);

    /// Some hits of one record, at least one. Records come in order.
    void add(std::span<const ChunkHit> hits, std::uint64_t record);

    /// The rows with a hit in `record`, which is the latest.
    std::vector<std::uint64_t> rows_hit_in(std::uint64_t record) const;

    void write_to(Summary& summary, const MotifSet& motifs) const;

private:
    struct SequenceCount {
        std::uint64_t count = 0;
        std::uint64_t latest = UINT64_MAX;

        void note(std::uint64_t record) {
            count += static_cast<std::uint64_t>(latest != record);
            latest = record;
        }
    };

    void add_dense(std::span<const ChunkHit> hits, std::uint64_t record);

    std::uint32_t last_row_;
    std::uint32_t levels_;
    std::vector<std::uint64_t> cells_;  ///< By row, then strand, then mismatches.
    std::vector<SequenceCount> sequences_;
    SequenceCount sequences_with_any_;
    std::vector<std::array<std::uint32_t, 4>> lanes_;  ///< Scratch for each cell.
};

}  // namespace zedmer
