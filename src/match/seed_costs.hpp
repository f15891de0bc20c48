#pragma once

#include <vector>

#include "match/plan.hpp"
#include "match/seed_matcher.hpp"

namespace zedmer {

/// A way to index patterns, and its estimated cost in nanoseconds a base.
struct SeedLayout {
    SeedShape shape;
    std::vector<unsigned> allowances;  ///< One for each part.
    double entries = 0;
    double cost = std::numeric_limits<double>::infinity();
};

/// What the estimate needs to know about patterns that would share an index.
struct SeedDemand {
    double patterns = 0;
    unsigned length = 0;    ///< Of the shortest stretch that the parts must fit into.
    double spread = 1;      ///< The mean number of spellings of that stretch, for its IUPAC letters.
    double gate_share = 1;  ///< The share of starts that a gate lets through; 1 for no gate.
};

/// Estimates the time of the ways to find fixed-length patterns, in nanoseconds a base.
class SeedCosts {
public:
    SeedCosts(unsigned mismatches, const PlanSettings& settings)
        : mismatches_(mismatches), settings_(settings) {}

    /// One pattern by the Z-matcher or on the bit planes.
    double alone() const;

    /// What `entries` more k-mers add to an index of this shape.
    double of_entries(double entries, SeedShape shape, double index_entries, double gate_share) const;

    /// The cheapest layout; one of infinite cost if none fits.
    SeedLayout best_layout(const SeedDemand& demand) const;

private:
    SeedLayout layout_of(const SeedDemand& demand, SeedShape shape, unsigned parts) const;

    unsigned mismatches_;
    const PlanSettings& settings_;
};

}  // namespace zedmer
