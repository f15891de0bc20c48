#include "summary/motif_tally.hpp"

namespace zedmer {

MotifTally::MotifTally(const Summary& blank)
    : last_row_(static_cast<std::uint32_t>(blank.motifs.size())),
      levels_(static_cast<std::uint32_t>(blank.mismatch_levels())),
      cells_(2 * (blank.motifs.size() + 1) * levels_),
      sequences_(blank.motifs.size() + 1) {}

void MotifTally::add(std::span<const ChunkHit> hits, std::uint64_t record) {
    sequences_with_any_.note(record);
    if (hits.size() > 16 * cells_.size()) return add_dense(hits, record);
    for (const ChunkHit& hit : hits) {
        const std::uint32_t target = std::min(hit.target.id(), 2 * last_row_);
        ++cells_[target * levels_ + std::min(hit.penalty, levels_ - 1)];
        sequences_[target / 2].note(record);
    }
}

// With few motifs, successive hits would each wait for the same counter, so they take turns among four.
// Which motifs the record has is read off afterwards.
void MotifTally::add_dense(std::span<const ChunkHit> hits, std::uint64_t record) {
    lanes_.assign(cells_.size(), {});
    const auto count_by = [hits, lanes = lanes_.data()](auto cell_of) {
        std::size_t i = 0;
        for (; i + 4 <= hits.size(); i += 4) {
            for (std::size_t lane = 0; lane < 4; ++lane) ++lanes[cell_of(hits[i + lane])][lane];
        }
        for (; i < hits.size(); ++i) ++lanes[cell_of(hits[i])][0];
    };
    const auto target_of = [last = 2 * last_row_](const ChunkHit& hit) {
        return std::min(hit.target.id(), last);
    };
    if (levels_ == 1) {
        count_by(target_of);
    } else {
        count_by([target_of, levels = levels_](const ChunkHit& hit) {
            return target_of(hit) * levels + std::min(hit.penalty, levels - 1);
        });
    }
    for (std::size_t cell = 0; cell < cells_.size(); ++cell) {
        const std::uint32_t found = lanes_[cell][0] + lanes_[cell][1] + lanes_[cell][2] + lanes_[cell][3];
        cells_[cell] += found;
        if (found > 0) sequences_[cell / levels_ / 2].note(record);
    }
}

std::vector<std::uint64_t> MotifTally::rows_hit_in(std::uint64_t record) const {
    std::vector<std::uint64_t> rows;
    for (std::size_t row = 0; row < sequences_.size(); ++row) {
        if (sequences_[row].latest == record) rows.push_back(row);
    }
    return rows;
}

void MotifTally::write_to(Summary& summary, const MotifSet& motifs) const {
    for (std::uint32_t cell = 0; cell < cells_.size(); ++cell) {
        const Target target(cell / levels_ / 2, cell / levels_ % 2 != 0);
        const std::uint64_t hits = cells_[cell];
        summary.totals.hits += hits;
        if (target.motif() == last_row_) {
            summary.other_motifs.hits += hits;
            continue;
        }
        MotifSummary& motif = summary.motifs[target.motif()];
        const char strand = motifs.strand_of(target);
        motif.hits += hits;
        (strand == '+' ? motif.plus : strand == '-' ? motif.minus : motif.unstranded) += hits;
        if (motif.pattern) motif.by_mismatches[cell % levels_] += hits;
        motif.sequences_with_hit = sequences_[target.motif()].count;
    }
    summary.other_motifs.sequences_with_hit = sequences_[last_row_].count;
    summary.totals.sequences_with_hit = sequences_with_any_.count;
}

}  // namespace zedmer
