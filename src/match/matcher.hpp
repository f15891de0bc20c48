#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "match/text.hpp"
#include "motif/motif_set.hpp"

namespace zedmer {

/// A match within packed bases.
struct ChunkHit {
    std::uint32_t start;
    std::uint32_t end;
    Target target;
    std::uint32_t penalty;  ///< Mismatches, or a matrix's deficit. Lower is better.
};

/// Hits in any order, perhaps some twice, and how many of them the caller has room for.
struct HitList {
    std::vector<ChunkHit> hits;
    std::size_t budget = std::numeric_limits<std::size_t>::max();

    void add(std::uint32_t start, std::uint32_t length, Target target, std::uint32_t penalty) {
        hits.push_back({start, start + length, target, penalty});
    }
    bool is_over_budget() const { return hits.size() > budget; }
};

/// Finds some of a run's motifs. Read-only once built, so threads share it.
class Matcher {
public:
    virtual ~Matcher() = default;

    /// Adds every hit that starts in `starts` and ends within the text. It may give up once `found` is over
    /// budget; the caller then tries again with fewer starts.
    virtual void find(Text& text, Range starts, HitList& found) const = 0;
};

}  // namespace zedmer
