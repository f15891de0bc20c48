#include "summary/collector.hpp"

#include "summary/blank_summary.hpp"
#include "summary/readable_name.hpp"

namespace zedmer {

SummaryCollector::SummaryCollector(const MotifSet& motifs, const ScanJob& job,
                                   const std::optional<std::string>& sample)
    : motifs_(motifs),
      has_regions_(job.regions != nullptr),
      summary_(blank_summary(motifs, job, sample)),
      tally_(summary_),
      may_have_begun_earlier_(summary_.shard.has_value()),
      bases_(*job.reading.kernels, motifs.options().skip_masked) {}

void SummaryCollector::prepare(Batch& batch) const {
    bases_.prepare(batch);
}

void SummaryCollector::consume(const Batch& batch) {
    for (Portions portions = batch.portions; !portions.empty(); portions = portions.subspan(1)) {
        if (!open_ && !may_have_begun_earlier_) portions = add_short_records(batch, portions);
        if (portions.empty()) break;
        add_to_open_record(batch, portions.front());
    }
}

// The path of nearly every read: whole, and not among the longest. Gives the portions that remain.
SummaryCollector::Portions SummaryCollector::add_short_records(const Batch& batch, Portions portions) {
    const bool is_full = summary_.longest.size() == Summary::most_sequences;
    const std::uint64_t most_bases = is_full ? summary_.longest.back().bases : 0;
    if (with_hits_.size() < portions.size()) with_hits_.resize(portions.size());
    const Batch::Portion** noted = with_hits_.data();
    std::size_t taken = 0;
    std::size_t empty = 0;
    for (const Batch::Portion& portion : portions) {
        if (!portion.closes || portion.starts.size() > most_bases) break;
        ++taken;
        empty += static_cast<std::size_t>(portion.starts.size() == 0);
        // Which reads have a hit cannot be predicted, so they are noted without a branch.
        *noted = &portion;
        noted += static_cast<std::size_t>(portion.hits.size() > 0);
    }
    // Without regions, a longer record has covered these positions already.
    for (const Batch::Portion& portion : portions.first(has_regions_ ? taken : 0)) {
        const std::uint64_t origin = portion.segment->origin;
        summary_.positions.cover(origin + portion.starts.begin, origin + portion.starts.end);
    }
    for (const Batch::Portion* const portion : std::span(with_hits_.data(), noted)) {
        tally_.add(batch.hits_of(*portion), portion->segment->record);
        summary_.positions.add(batch.hits_of(*portion), portion->segment->origin);
    }
    summary_.totals.sequences += taken;
    summary_.totals.stretches += taken - empty;
    return portions.subspan(taken);
}

void SummaryCollector::add_to_open_record(const Batch& batch, const Batch::Portion& portion) {
    const Segment& segment = *portion.segment;
    if (!open_) {
        open_ = SequenceSummary{segment.record, readable_name(batch.chunk->name_of(segment)), {}, 0, 0, {}};
        open_->density.tracks.resize(summary_.track_count());
    }
    if (portion.starts.size() > 0) {
        const Interval searched{segment.origin + portion.starts.begin, segment.origin + portion.starts.end};
        if (open_->bases == 0 || searched.begin != searched_until_) ++summary_.totals.stretches;
        searched_until_ = searched.end;
        open_->bases += portion.starts.size();
        open_->density.cover(searched.begin, searched.end);
    }
    if (const auto hits = batch.hits_of(portion); !hits.empty()) {
        // --best hands hits over apart from the starts they belong to, and perhaps ahead of them.
        open_->density.cover(segment.origin + hits.front().start, segment.origin + hits.back().start + 1);
        open_->density.add(hits, segment.origin);
        open_->hits += hits.size();
        tally_.add(hits, segment.record);
    }
    if (!portion.closes) return;
    open_->length = segment.record_length;
    ++summary_.totals.sequences;
    put_open_record_away();
}

void SummaryCollector::put_open_record_away() {
    summary_.positions.add(open_->density);
    if (summary_.shard && (may_have_begun_earlier_ || !open_->length)) {
        std::vector<std::uint64_t> rows = tally_.rows_hit_in(open_->index);
        summary_.shard->shared.push_back({std::move(*open_), std::move(rows)});
    } else {
        summary_.offer(std::move(*open_));
    }
    open_.reset();
    may_have_begun_earlier_ = false;
}

Summary SummaryCollector::finish() {
    if (open_) put_open_record_away();
    tally_.write_to(summary_, motifs_);
    std::copy(bases_.acgt.begin(), bases_.acgt.end(), summary_.totals.acgt.begin());
    summary_.totals.bases = bases_.all;
    summary_.totals.skipped_as_masked = bases_.masked;
    return std::move(summary_);
}

}  // namespace zedmer
