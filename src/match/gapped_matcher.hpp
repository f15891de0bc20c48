#pragma once

#include <functional>
#include <memory>

#include "match/gapped_pattern.hpp"
#include "match/matcher.hpp"

namespace zedmer {

/// All patterns with variable repeats. The rarest fixed part of each is its anchor; the anchors are found
/// together, as a panel of their own, and each pattern is then tried from the starts that one of them allows.
class GappedMatcher : public Matcher {
public:
    using PlanAnchors = std::function<std::unique_ptr<Matcher>(std::span<const PatternSearch>)>;

    GappedMatcher(std::span<const PatternSearch> searches, unsigned mismatches,
                  const PlanAnchors& plan_anchors);

    /// About what trying the starts of this pattern takes, in nanoseconds a base.
    static double cost_of(const PatternSearch& search, unsigned mismatches);

    void find(Text& text, Range starts, HitList& found) const override;

private:
    struct Entry {
        Entry(const PatternSearch& search, unsigned mismatches);

        Target target;
        GappedPattern pattern;
        PatternView anchor;         ///< Empty if every fixed part is too common.
        double anchor_share = 0.5;  ///< Of all places.
        std::uint32_t nearest = 0;  ///< How far from the hit's start the anchor can begin.
        std::uint32_t farthest = 0;
    };

    static void add_starts(const Entry& entry, Text& text, Range allowed, std::vector<std::uint32_t>& starts);

    /// Leaves `starts` empty.
    static void try_starts(const Entry& entry, Text& text, std::vector<std::uint32_t>& starts,
                           HitList& found);

    std::vector<Entry> entries_;
    std::vector<std::uint32_t> unanchored_;  ///< Entries whose fixed parts could stand anywhere.
    std::unique_ptr<Matcher> anchors_;       ///< Its targets' motif numbers index entries_.
    std::uint32_t farthest_ = 0;
};

}  // namespace zedmer
