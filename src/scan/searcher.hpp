#pragma once

#include "scan/batch.hpp"

namespace zedmer {

/// One thread's means of turning starts of a chunk into a batch.
class Searcher {
public:
    Searcher(const MotifSet& motifs, const Matcher& matcher, const Kernels& kernels)
        : motifs_(motifs), matcher_(matcher), text_(kernels) {}

    /// Fills the batch, whose chunk is set. An empty segment belongs to the batch that has its offset among
    /// `starts`. Gives the number of matches before filtering; if that is above `budget`, the batch is void.
    std::size_t search(Range starts, std::size_t budget, Batch& batch);

private:
    void sort_found(Range starts);
    void keep_hits(Range starts, Batch& batch) const;

    const MotifSet& motifs_;
    const Matcher& matcher_;
    Text text_;
    HitList found_;
    std::vector<ChunkHit> sorted_;
    std::vector<std::uint32_t> bucket_ends_;
};

}  // namespace zedmer
