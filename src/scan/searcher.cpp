#include "scan/searcher.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

namespace zedmer {
namespace {

struct InOutputOrder {
    bool operator()(const ChunkHit& a, const ChunkHit& b) const {
        const auto interval = [](const ChunkHit& hit) { return std::uint64_t{hit.start} << 32 | hit.end; };
        const auto rest = [](const ChunkHit& hit) {
            return std::uint64_t{hit.target.id()} << 32 | hit.penalty;
        };
        return interval(a) != interval(b) ? interval(a) < interval(b) : rest(a) < rest(b);
    }
};

bool is_same_hit(const ChunkHit& a, const ChunkHit& b) {
    return a.start == b.start && a.end == b.end && a.target == b.target;
}

}  // namespace

std::size_t Searcher::search(Range starts, std::size_t budget, Batch& batch) {
    const PackedBases& bases = batch.chunk->bases;
    const Range in_text{starts.begin, std::min<std::uint32_t>(starts.end, bases.size())};
    found_.hits.clear();
    found_.budget = budget;
    if (in_text.size() > 0) {
        text_.look_at(bases, in_text, motifs_.longest_span());
        matcher_.find(text_, in_text, found_);
    }
    if (!found_.is_over_budget()) {
        sort_found(in_text);
        keep_hits(starts, batch);
    }
    return found_.hits.size();
}

// A counting sort by start, into about a bucket a hit, leaves only a few hits to compare with each other.
void Searcher::sort_found(Range starts) {
    std::vector<ChunkHit>& hits = found_.hits;
    if (std::is_sorted(hits.begin(), hits.end(), InOutputOrder{})) return;
    const auto shift = std::bit_width(starts.size() / (2 * hits.size()));
    const auto bucket_of = [&](const ChunkHit& hit) { return (hit.start - starts.begin) >> shift; };
    bucket_ends_.assign((starts.size() >> shift) + 2, 0);
    for (const ChunkHit& hit : hits) ++bucket_ends_[bucket_of(hit) + 1];
    std::partial_sum(bucket_ends_.begin(), bucket_ends_.end(), bucket_ends_.begin());
    sorted_.resize(hits.size());
    for (const ChunkHit& hit : hits) sorted_[bucket_ends_[bucket_of(hit)]++] = hit;
    hits.swap(sorted_);
    constexpr std::uint32_t longest_insertion = 32;
    for (std::size_t i = 1; i < hits.size(); ++i) {
        if (!InOutputOrder{}(hits[i], hits[i - 1])) continue;
        const ChunkHit hit = hits[i];
        const std::uint32_t bucket = bucket_of(hit);
        const std::uint32_t begin = bucket == 0 ? 0 : bucket_ends_[bucket - 1];
        if (i - begin > longest_insertion) {
            std::sort(hits.begin() + begin, hits.begin() + bucket_ends_[bucket], InOutputOrder{});
            i = bucket_ends_[bucket] - 1;
            continue;
        }
        std::size_t at = i;
        for (; at > begin && InOutputOrder{}(hit, hits[at - 1]); --at) hits[at] = hits[at - 1];
        hits[at] = hit;
    }
}

// Matchers see only bases. Records, regions, rings and masking are applied here.
void Searcher::keep_hits(Range starts, Batch& batch) const {
    const Chunk& chunk = *batch.chunk;
    const Word* const masked = motifs_.options().skip_masked ? chunk.bases.masked() : nullptr;
    batch.hits.clear();
    batch.portions.clear();
    auto hit = found_.hits.begin();
    auto segment = std::partition_point(chunk.segments.begin(), chunk.segments.end(), [&](const Segment& s) {
        return s.owned.begin < starts.begin && s.owned.end <= starts.begin;
    });
    for (; segment != chunk.segments.end() && segment->owned.begin < starts.end; ++segment) {
        const Range owned{std::max(segment->owned.begin, starts.begin),
                          std::min(segment->owned.end, starts.end)};
        const std::uint64_t longest = segment->is_ring_end ? segment->record_length : max_pattern_span;
        const auto first = static_cast<std::uint32_t>(batch.hits.size());
        for (; hit != found_.hits.end() && hit->start < owned.end; ++hit) {
            if (hit->start < owned.begin || hit->end > segment->hit_limit || hit->end - hit->start > longest)
                continue;
            // Of several findings of one hit, the one with the fewest mismatches sorts first.
            if (hit != found_.hits.begin() && is_same_hit(hit[-1], *hit)) continue;
            if (masked == nullptr || count_bits(masked, hit->start, hit->end) == 0)
                batch.hits.push_back(*hit);
        }
        const Range hits{first, static_cast<std::uint32_t>(batch.hits.size())};
        batch.portions.push_back(
            {&*segment, owned, hits, segment->closes && owned.end == segment->owned.end});
    }
}

}  // namespace zedmer
