#include "match/plan_patterns.hpp"

#include <algorithm>
#include <cmath>

#include "match/plane_matcher.hpp"
#include "match/seed_costs.hpp"
#include "match/z_matcher.hpp"

namespace zedmer {
namespace {

using Strategy = PlanSettings::Strategy;

// Checking a lead takes time in proportion to the pattern, so longer exact ones stay on the linear Z-matcher.
constexpr std::size_t longest_indexed_exact = 2048;
constexpr std::size_t most_never_indexed = 4;  // For so few, an index gains little on any target.
constexpr unsigned longest_core = 256;
constexpr double widest_gate = 0.3;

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

bool is_plain(Position position) {
    return std::has_single_bit(unsigned{position.bases});
}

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

class PatternPlanner {
public:
    PatternPlanner(unsigned mismatches, const PlanSettings& settings, Plan& plan)
        : mismatches_(mismatches), settings_(settings), costs_(mismatches, settings), plan_(plan) {}

    void place(std::span<const PatternSearch> searches) {
        const Strategy strategy = settings_.strategy;
        const bool may_index =
            is_forced() || (strategy == Strategy::cheapest && searches.size() > most_never_indexed);
        std::vector<Candidate> by_core;
        for (const PatternSearch& search : searches) {
            if (!may_index || (search.pattern.size() > longest_indexed_exact && is_exact(search))) {
                add_alone(search);
            } else {
                by_core.push_back(candidate_of(search));
            }
        }
        std::vector<Candidate> by_shape = has_protected(searches) ? by_core : std::vector<Candidate>();
        const std::vector<Panel> open = open_panels(by_core);
        const std::vector<Panel> gated = gated_panels(by_shape);
        const bool use_gates =
            !gated.empty() && (is_forced() ? strategy == Strategy::gated : total(gated) < total(open));
        for (const Panel& panel : use_gates ? gated : open) build(panel);
    }

private:
    bool is_forced() const {
        return settings_.strategy == Strategy::indexed || settings_.strategy == Strategy::gated;
    }
    double alone_cost(std::size_t count) const { return costs_.alone() * static_cast<double>(count); }

    bool is_exact(const PatternSearch& search) const {
        return mismatches_ == 0 && std::all_of(search.pattern.begin(), search.pattern.end(), is_plain);
    }

    static bool has_protected(std::span<const PatternSearch> searches) {
        return !searches.empty() && std::any_of(searches[0].pattern.begin(), searches[0].pattern.end(),
                                                [](Position p) { return p.is_protected; });
    }

    double cost_of(const SeedLayout& layout, std::size_t members) const {
        return std::isfinite(layout.cost) ? layout.cost : alone_cost(members) * (is_forced() ? 1e9 : 1);
    }

    double total(const std::vector<Panel>& panels) const {
        double sum = 0;
        for (const Panel& panel : panels) sum += cost_of(panel.layout, panel.members.size());
        return sum;
    }

    SeedLayout layout_for(const SeedDemand& demand) const {
        SeedLayout layout = costs_.best_layout(demand);
        return is_forced() || layout.cost < costs_.alone() * demand.patterns ? layout : SeedLayout{};
    }

    // Cores fall into a few classes by length. An index serves a run of classes as if all had the shortest
    // length, and costs a pass; the cheapest division into runs is found by dynamic programming.
    std::vector<Panel> open_panels(std::vector<Candidate>& candidates) const {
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
                const std::span<const Candidate> members(&candidates[bounds[begin]],
                                                         bounds[end] - bounds[begin]);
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
    std::vector<Panel> gated_panels(std::vector<Candidate>& candidates) const {
        const auto shape_of = [](const Candidate& c) {
            return std::pair(c.search->pattern.size(), c.search->target.is_minus());
        };
        std::stable_sort(candidates.begin(), candidates.end(),
                         [&](auto& a, auto& b) { return shape_of(a) < shape_of(b); });
        std::vector<Panel> panels;
        for (auto begin = candidates.begin(); begin != candidates.end();) {
            const auto end = std::find_if(begin, candidates.end(),
                                          [&](auto& c) { return shape_of(c) != shape_of(*begin); });
            panels.push_back(gated_panel({begin, end}));
            begin = end;
        }
        return panels;
    }

    Panel gated_panel(std::span<Candidate> members) const {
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
            panel.layout =
                layout_for({static_cast<double>(members.size()), core.size(), 1, panel.gate_share});
        }
        return panel;
    }

    void add_alone(const PatternSearch& search) {
        if (is_exact(search) && settings_.strategy != Strategy::bit_planes_only) {
            plan_.add(std::make_unique<ZMatcher>(search), costs_.alone());
            plan_.note_method(search.target, Method::z);
        } else {
            plan_.add(std::make_unique<PlaneMatcher>(search, mismatches_), costs_.alone());
            plan_.note_method(search.target, Method::bit_planes);
        }
    }

    // Each part has an equal share of the core. Where that leaves a choice, it goes where the fewest other
    // patterns have the same bases, so that a shared adapter or repeat does not put a panel into one list.
    void choose_parts(const Panel& panel, const Candidate& member, std::vector<SeedPart>& parts) {
        const SeedShape shape = panel.layout.shape;
        const std::uint32_t share = member.core.size() / panel.layout.allowances.size();
        const std::uint32_t freedom = panel.gate.empty() ? share - shape.part_width() : 0;
        const auto uses_of = [&](std::uint32_t offset) -> std::uint16_t& {
            std::uint64_t hash = 0;
            for (const Position p : member.search->pattern.subspan(offset + shape.stride / 2, shape.k))
                hash = hash << 4 | p.bases;
            return uses_[(hash * 0x9e3779b97f4a7c15 >> 32) % uses_.size()];
        };
        parts.clear();
        for (const unsigned allowance : panel.layout.allowances) {
            const auto first = static_cast<std::uint32_t>(member.core.begin + parts.size() * share);
            std::uint32_t best = first;
            if (freedom > 0) {
                constexpr std::uint16_t crowded = 4;
                for (std::uint32_t step = 1; step <= 4 && uses_of(best) >= crowded; ++step) {
                    if (const std::uint32_t other = first + freedom * step / 4;
                        uses_of(other) < uses_of(best))
                        best = other;
                }
                if (std::uint16_t& uses = uses_of(best); uses < UINT16_MAX) ++uses;
            }
            parts.push_back({best, allowance});
        }
    }

    // A member with many ambiguous letters can cost more inside the index than alone.
    bool suits(const Panel& panel, const Candidate& member, std::span<const SeedPart> parts) const {
        if (member.spread == 1 && panel.gate.empty()) return true;
        const SeedShape shape = panel.layout.shape;
        double entries = 0;
        for (const SeedPart& part : parts) {
            for (unsigned i = 0; i < shape.stride; ++i) {
                entries += count_neighbours(member.search->pattern.subspan(part.offset + i, shape.k),
                                            part.allowance);
            }
        }
        const double usual = panel.layout.entries / static_cast<double>(panel.members.size());
        if (entries <= 2 * usual) return true;
        return entries < 1e5 &&
               costs_.of_entries(entries, shape, panel.layout.entries, panel.gate_share) < costs_.alone();
    }

    void build(const Panel& panel) {
        if (!std::isfinite(panel.layout.cost)) {
            for (const Candidate& member : panel.members) add_alone(*member.search);
            return;
        }
        // Behind a gate each part is looked up at its own offset, and so has its own index.
        const std::size_t index_count = panel.gate.empty() ? 1 : panel.layout.allowances.size();
        std::vector<std::unique_ptr<SeedMatcher>> indexes(index_count);
        const auto indexes_share = 1.0 / static_cast<double>(index_count);
        for (auto& index : indexes) {
            index = std::make_unique<SeedMatcher>(panel.layout.shape, mismatches_,
                                                  panel.layout.entries * indexes_share);
        }
        uses_.assign(2 * panel.members.size() * panel.layout.allowances.size() + 1, 0);
        std::vector<SeedPart> parts;
        for (const Candidate& member : panel.members) {
            choose_parts(panel, member, parts);
            if (!suits(panel, member, parts)) {
                add_alone(*member.search);
                continue;
            }
            for (std::size_t i = 0; i < index_count; ++i) {
                indexes[i]->add(*member.search,
                                panel.gate.empty() ? std::span(parts) : std::span(parts).subspan(i, 1));
            }
            plan_.note_method(member.search->target, Method::seed_index);
        }
        for (std::size_t i = 0; i < index_count; ++i) {
            if (!panel.gate.empty()) indexes[i]->set_gate(panel.gate, parts[i].offset);
            indexes[i]->finish();
            plan_.add(std::move(indexes[i]), panel.layout.cost * indexes_share);
        }
    }

    unsigned mismatches_;
    const PlanSettings& settings_;
    SeedCosts costs_;
    Plan& plan_;
    std::vector<std::uint16_t> uses_;
};

}  // namespace

void plan_patterns(std::span<const PatternSearch> searches, unsigned mismatches, const PlanSettings& settings,
                   Plan& plan) {
    PatternPlanner(mismatches, settings, plan).place(searches);
}

}  // namespace zedmer
