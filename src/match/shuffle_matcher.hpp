#pragma once

#include "match/deficit_scorer.hpp"

namespace zedmer {

/// Matrices one by one: a vector filter sums byte-sized deficits at every start, and survivors are rescored.
///
/// The filter loses no hit. Each group's deficit is scaled and rounded down, and groups may be left out, so
/// the bytes of a window sum to at most its scaled deficit; for a hit that is at most the scaled slack.
class ShuffleMatcher : public Matcher {
public:
    explicit ShuffleMatcher(const Kernels& kernels) : bases_per_lookup_(kernels.bases_per_lookup) {}

    /// How many look-ups the filter makes at each start.
    static std::size_t lookups_for(const MatrixSearch& search, const Kernels& kernels);

    void add(const MatrixSearch& search);
    void find(Text& text, Range starts, HitList& found) const override;

private:
    struct Member {
        std::vector<DeficitTable> tables;
        DeficitScorer scorer;
    };

    unsigned bases_per_lookup_;
    std::vector<Member> members_;
};

}  // namespace zedmer
