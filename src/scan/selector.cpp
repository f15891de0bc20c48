#include "scan/selector.hpp"

#include <algorithm>
#include <tuple>

namespace zedmer {

Selector::Selector(const MotifSet& motifs, std::uint32_t flank, BatchConsumer& next)
    : options_(motifs.options()),
      flank_(flank),
      next_(next),
      last_kept_(options_.no_overlap ? 2 * std::size_t{motifs.size()} : 0),
      best_of_motif_(options_.best ? motifs.size() : 0) {}

void Selector::pass_on(Batch& batch) {
    if (options_.no_overlap) drop_overlapping(batch);
    if (options_.best) keep_best(batch);
    next_.prepare(batch);
    next_.consume(batch);
}

void Selector::drop_overlapping(Batch& batch) {
    std::uint32_t kept = 0;
    for (Batch::Portion& portion : batch.portions) {
        const Segment& segment = *portion.segment;
        const std::uint32_t first = kept;
        for (const ChunkHit hit : batch.hits_of(portion)) {
            LastKept& last = last_kept_[hit.target.id()];
            if (last.record == segment.record && segment.origin + hit.start < last.end) continue;
            last = {segment.record, segment.origin + hit.end};
            batch.hits[kept++] = hit;
        }
        portion.hits = {first, kept};
    }
    batch.hits.resize(kept);
}

void Selector::keep_best(Batch& batch) {
    std::uint32_t kept = 0;
    for (std::size_t i = 0, record_first = 0; i < batch.portions.size(); ++i) {
        note_best(batch, batch.portions[i]);
        batch.portions[i].hits = {kept, kept};
        if (!batch.portions[i].closes) continue;
        if (attached_.size() < best_.size()) {
            // Only the batch's first record can have begun earlier, so these hits come before all of its own.
            detach_best(*batch.chunk);
            sort_best();
            pass_on_detached(*batch.chunk, *batch.portions[i].segment);
        } else {
            sort_best();
            auto best = best_.begin();
            for (Batch::Portion& portion :
                 std::span(batch.portions).subspan(record_first, i + 1 - record_first)) {
                portion.hits.begin = kept;
                for (; best != best_.end() && best->segment == portion.segment; ++best)
                    batch.hits[kept++] = best->hit;
                portion.hits.end = kept;
            }
        }
        for (const Best& best : best_) best_of_motif_[best.hit.target.motif()] = 0;
        best_.clear();
        attached_.clear();
        record_first = i + 1;
    }
    detach_best(*batch.chunk);
    batch.hits.resize(kept);
}

void Selector::note_best(const Batch& batch, const Batch::Portion& portion) {
    for (const ChunkHit& hit : batch.hits_of(portion)) {
        std::uint32_t& number = best_of_motif_[hit.target.motif()];
        if (number == 0) {
            best_.push_back({hit, 0, nullptr});
            number = static_cast<std::uint32_t>(best_.size());
        } else if (hit.penalty >= best_[number - 1].hit.penalty) {
            continue;
        }
        Best& best = best_[number - 1];
        if (best.segment == nullptr) attached_.push_back(number - 1);
        best = {hit, portion.segment->origin, portion.segment};
    }
}

void Selector::detach_best(const Chunk& chunk) {
    for (const std::uint32_t index : attached_) {
        Best& best = best_[index];
        const Range hit{best.hit.start, best.hit.end};
        const Segment::Flanks flanks = best.segment->flanks_of(hit, flank_);
        best.bases = std::make_unique<PackedBases>(chunk.bases.with_mask());
        best.segment->copy_with_flanks(chunk.bases, hit, flanks, *best.bases);
        best.origin += std::uint64_t{hit.begin} - flanks.before;
        best.hit.start = flanks.before;
        best.hit.end = flanks.before + hit.size();
        best.segment = nullptr;
    }
    attached_.clear();
}

void Selector::sort_best() {
    const auto key = [](const Best& best) {
        return std::tuple(best.origin + best.hit.start, best.origin + best.hit.end, best.hit.target.id());
    };
    std::sort(best_.begin(), best_.end(), [&](const Best& a, const Best& b) { return key(a) < key(b); });
}

// Each hit gets a segment of its own, in a chunk made for them, which owns no starts.
void Selector::pass_on_detached(const Chunk& chunk, const Segment& closing) {
    constexpr std::size_t most_bases = 1 << 20;
    for (auto best = best_.begin(); best != best_.end();) {
        auto held = std::make_shared<Chunk>(chunk.bases.with_mask());
        held->input = chunk.input;
        held->progress = chunk.progress;
        const Range name = held->add_name(chunk.name_of(closing));
        Batch batch;
        for (; best != best_.end() && held->bases.size() + batch.hits.size() * name.size() < most_bases;
             ++best) {
            const auto offset = static_cast<std::uint32_t>(held->bases.size());
            held->bases.append(*best->bases, 0, best->bases->size());
            const Range context{offset, static_cast<std::uint32_t>(held->bases.size())};
            held->segments.push_back(
                {closing.record, best->origin - offset, 0, name, context, {offset, offset}, context.end});
            batch.hits.push_back(
                {best->hit.start + offset, best->hit.end + offset, best->hit.target, best->hit.penalty});
        }
        for (std::uint32_t i = 0; i < held->segments.size(); ++i) {
            batch.portions.push_back({&held->segments[i], held->segments[i].owned, {i, i + 1}, false});
        }
        batch.chunk = std::move(held);
        next_.prepare(batch);
        next_.consume(batch);
    }
}

}  // namespace zedmer
