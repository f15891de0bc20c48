#include "match/seed_panels.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace zedmer {
namespace {

constexpr unsigned longest_core = 256;
constexpr double widest_gate = 0.3;

}  // namespace

// The stretch with the most plain bases for its ambiguous ones, each of which multiplies the index.
Candidate candidate_of(const PatternSearch& search) {
    const PatternView pattern = search.pattern;
    constexpr std::array<int, 5> worth_by_choices{0, 4, -1, -4, -6};
    Range best;
    int best_worth = 0;
    int worth = 0;
    for (std::uint32_t begin = 0, end = 1; end <= pattern.size() && best.size() < longest_core; ++end) {
        worth += worth_by_choices[std::popcount(unsigned{pattern[end - 1].bases})];
        if (worth > best_worth) std::tie(best, best_worth) = std::pair(Range{begin, end}, worth);
        if (worth < 0) std::tie(begin, worth) = std::pair(end, 0);
    }
    best.end = std::min(best.end, best.begin + longest_core);
    const double spread = count_neighbours(pattern.subspan(best.begin, best.size()), 0);
    return {&search, best, static_cast<float>(std::min(spread, 1e30))};
}

double PanelChooser::total(const std::vector<Panel>& panels) const {
    double sum = 0;
    for (const Panel& panel : panels) {
        const double alone =
            costs_.alone() * static_cast<double>(panel.members.size()) * (is_forced_ ? 1e9 : 1);
        sum += std::isfinite(panel.layout.cost) ? panel.layout.cost : alone;
    }
    return sum;
}

SeedLayout PanelChooser::layout_for(const SeedDemand& demand) const {
    SeedLayout layout = costs_.best_layout(demand);
    return is_forced_ || layout.cost < costs_.alone() * demand.patterns ? layout : SeedLayout{};
}

// Cores fall into a few classes by length. An index serves a run of classes as if all had the shortest
// length, and costs a pass; the cheapest division into runs is found by dynamic programming.
std::vector<Panel> PanelChooser::open_panels(std::vector<Candidate>& candidates) const {
    const unsigned ample =
        std::min<std::size_t>(longest_core, (longest_seed + 7) * (mismatches_ + std::size_t{1}));
    const auto class_of = [&](const Candidate& candidate) {
        const unsigned length = std::min(ample, candidate.core.size());
        return length <= 24 ? length : length / 8 * 8;
    };
    std::stable_sort(candidates.begin(), candidates.end(),
                     [&](auto& a, auto& b) { return class_of(a) < class_of(b); });
    std::vector<std::size_t> bounds{0};
    std::vector<double> spreads{0};  // Summed as if every core had 16 positions, up to each bound.
    for (std::size_t i = 0; i < candidates.size(); ++i) {
        if (i == 0 || class_of(candidates[i]) != class_of(candidates[i - 1])) {
            bounds.push_back(i);
            spreads.push_back(spreads.back());
        }
        const Candidate& candidate = candidates[i];
        bounds.back() = i + 1;
        spreads.back() += candidate.spread == 1
                              ? 1
                              : std::min(64.0, std::pow(candidate.spread, 16.0 / candidate.core.size()));
    }
    std::vector<std::vector<Panel>> best(bounds.size());
    for (std::size_t end = 1; end < bounds.size(); ++end) {
        for (std::size_t begin = 0; begin < end; ++begin) {
            const std::span<const Candidate> members(&candidates[bounds[begin]], bounds[end] - bounds[begin]);
            const auto count = static_cast<double>(members.size());
            const unsigned length = class_of(members.front());
            const double spread = std::pow((spreads[end] - spreads[begin]) / count, length / 16.0);
            std::vector<Panel> panels = best[begin];
            panels.push_back({members, layout_for({count, length, spread})});
            if (begin == 0 || total(panels) < total(best[end])) best[end] = std::move(panels);
        }
    }
    return best.back();
}

// Patterns of one length and strand have their PAM in the same place, and it can gate their look-ups.
std::vector<Panel> PanelChooser::gated_panels(std::vector<Candidate>& candidates) const {
    const auto shape_of = [](const Candidate& c) {
        return std::pair(c.search->pattern.size(), c.search->target.is_minus());
    };
    std::stable_sort(candidates.begin(), candidates.end(),
                     [&](auto& a, auto& b) { return shape_of(a) < shape_of(b); });
    std::vector<Panel> panels;
    for (auto begin = candidates.begin(); begin != candidates.end();) {
        const auto end =
            std::find_if(begin, candidates.end(), [&](auto& c) { return shape_of(c) != shape_of(*begin); });
        panels.push_back(gated_panel({begin, end}));
        begin = end;
    }
    return panels;
}

Panel PanelChooser::gated_panel(std::span<Candidate> members) const {
    const PatternView first = members.front().search->pattern;
    Panel panel{members, {}, Pattern(first.begin(), first.end())};
    for (const Candidate& member : members) {
        for (std::size_t i = 0; i < first.size(); ++i) {
            if (member.search->pattern[i] != first[i]) panel.gate[i].is_protected = false;
        }
    }
    // Seeds come from the longest stretch outside the gate.
    Range core;
    for (std::uint32_t begin = 0, i = 0; i < first.size(); ++i) {
        if (panel.gate[i].is_protected) {
            panel.gate_share *= chance_of(panel.gate[i].bases, uniform_composition);
            begin = i + 1;
        } else {
            panel.gate[i].bases = 0;
            if (i + 1 - begin > core.size() && core.size() < longest_core) core = {begin, i + 1};
        }
    }
    for (Candidate& member : members) member.core = core;
    if (panel.gate_share <= widest_gate) {
        panel.layout = layout_for({static_cast<double>(members.size()), core.size(), 1, panel.gate_share});
    }
    return panel;
}

}  // namespace zedmer
