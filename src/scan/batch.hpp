#pragma once

#include <memory>

#include "match/matcher.hpp"
#include "scan/chunk.hpp"
#include "support/buffer.hpp"

namespace zedmer {

/// The hits of some consecutive starts of a chunk: all of it, unless hits are very dense.
struct Batch {
    /// What the batch has of one segment.
    struct Portion {
        const Segment* segment;
        Range starts;
        Range hits;   ///< Indices into the batch's hits.
        bool closes;  ///< No more of this record follows, and this run is the one that reports it.
    };

    std::shared_ptr<const Chunk> chunk;
    std::vector<ChunkHit> hits;  ///< In output order, each once.
    std::vector<Portion> portions;
    Buffer text;  ///< For the one consumer that formats the hits.

    std::span<const ChunkHit> hits_of(const Portion& portion) const {
        return {hits.data() + portion.hits.begin, portion.hits.size()};
    }
};

/// Where a scan's hits go.
class BatchConsumer {
public:
    virtual ~BatchConsumer() = default;

    /// At most how much prepare() writes for a hit, apart from the record's name.
    virtual std::size_t bytes_per_hit() const { return 0; }

    /// Work that needs no order. Threads call this at the same time.
    virtual void prepare(Batch& /*batch*/) const {}

    /// One batch at a time, in output order, on any thread.
    virtual void consume(const Batch& batch) = 0;
};

}  // namespace zedmer
