#include "match/plan_patterns.hpp"

#include <algorithm>
#include <cmath>

#include "match/plane_matcher.hpp"
#include "match/seed_panels.hpp"
#include "match/z_matcher.hpp"

namespace zedmer {
namespace {

using Strategy = PlanSettings::Strategy;

// Checking a lead takes time in proportion to the pattern, so longer exact ones stay on the linear Z-matcher.
constexpr std::size_t longest_indexed_exact = 2048;
constexpr std::size_t most_never_indexed = 4;  // For so few, an index gains little on any target.

class PatternPlanner {
public:
    PatternPlanner(unsigned mismatches, const PlanSettings& settings, Plan& plan)
        : mismatches_(mismatches), settings_(settings), costs_(mismatches, settings), plan_(plan) {}

    void place(std::span<const PatternSearch> searches) {
        const Strategy strategy = settings_.strategy;
        const bool may_index = settings_.forces_index() ||
                               (strategy == Strategy::cheapest && searches.size() > most_never_indexed);
        std::vector<Candidate> by_core;
        for (const PatternSearch& search : searches) {
            if (!may_index || (search.pattern.size() > longest_indexed_exact && is_exact(search))) {
                add_alone(search);
            } else {
                by_core.push_back(candidate_of(search));
            }
        }
        std::vector<Candidate> by_shape = has_protected(searches) ? by_core : std::vector<Candidate>();
        const PanelChooser chooser(mismatches_, settings_);
        const std::vector<Panel> open = chooser.open_panels(by_core);
        const std::vector<Panel> gated = chooser.gated_panels(by_shape);
        const bool use_gates =
            !gated.empty() && (settings_.forces_index() ? strategy == Strategy::gated
                                                        : chooser.total(gated) < chooser.total(open));
        for (const Panel& panel : use_gates ? gated : open) build(panel);
    }

private:
    bool is_exact(const PatternSearch& search) const {
        return mismatches_ == 0 && has_single_bases(search.pattern);
    }

    static bool has_protected(std::span<const PatternSearch> searches) {
        return !searches.empty() && std::any_of(searches[0].pattern.begin(), searches[0].pattern.end(),
                                                [](Position p) { return p.is_protected; });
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
