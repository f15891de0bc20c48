#pragma once

#include "match/seed_costs.hpp"

namespace zedmer {

/// A search, and the stretch of its pattern that seeds are taken from.
struct Candidate {
    const PatternSearch* search;
    Range core;
    float spread;  ///< The number of spellings of the core.
};

/// Candidates that share a layout. One of infinite cost means that each goes alone.
struct Panel {
    std::span<const Candidate> members;
    SeedLayout layout;
    Pattern gate = {};
    double gate_share = 1;
};

Candidate candidate_of(const PatternSearch& search);

/// Divides candidates into the panels that cost least. It reorders them, and the panels refer to them.
class PanelChooser {
public:
    PanelChooser(unsigned mismatches, const PlanSettings& settings)
        : mismatches_(mismatches), is_forced_(settings.forces_index()), costs_(mismatches, settings) {}

    /// Panels that look up every place of the text.
    std::vector<Panel> open_panels(std::vector<Candidate>& candidates) const;

    /// Panels that look up only where their shared protected positions match.
    std::vector<Panel> gated_panels(std::vector<Candidate>& candidates) const;

    /// In nanoseconds a base.
    double total(const std::vector<Panel>& panels) const;

private:
    SeedLayout layout_for(const SeedDemand& demand) const;
    Panel gated_panel(std::span<Candidate> members) const;

    unsigned mismatches_;
    bool is_forced_;
    SeedCosts costs_;
};

}  // namespace zedmer
