#include "match/plan.hpp"

#include <algorithm>
#include <array>
#include <deque>

#include "match/gapped_matcher.hpp"
#include "match/plan_matrices.hpp"
#include "match/plan_patterns.hpp"
#include "match/seed_costs.hpp"

namespace zedmer {

namespace {

// Where the fixed parts are common and the repeats short, it costs less to search for each length of them.
// Empty if the gapped matcher is the better choice.
std::vector<Pattern> cheaper_spellings(const PatternSearch& search, unsigned mismatches,
                                       const PlanSettings& settings) {
    constexpr double most_spellings = 256;
    constexpr std::size_t longest_spelled = 1000;
    double affordable = settings.strategy == PlanSettings::Strategy::bit_planes_only ? most_spellings : 0;
    if (settings.strategy == PlanSettings::Strategy::cheapest) {
        affordable = std::min(most_spellings, GappedMatcher::cost_of(search, mismatches) /
                                                  SeedCosts(mismatches, settings).alone());
    }
    if (affordable < 2 || search.pattern.size() > longest_spelled) return {};
    return spell_out(search.pattern, static_cast<std::size_t>(affordable));
}

}  // namespace

std::string_view name_of(Method method) {
    constexpr std::array<std::string_view, 7> names{"none",   "z",       "bit-planes", "seed-index",
                                                    "gapped", "shuffle", "kmer-table"};
    return names[static_cast<std::size_t>(method)];
}

void Plan::add(std::unique_ptr<Matcher> matcher, double cost) {
    matchers_.push_back(std::move(matcher));
    cost_ += cost;
}

void Plan::find(Text& text, Range starts, HitList& found) const {
    for (const auto& matcher : matchers_) {
        if (found.is_over_budget()) return;
        matcher->find(text, starts, found);
    }
}

Plan make_plan(const MotifSet& motifs, const PlanSettings& settings) {
    Plan plan(motifs.size());
    const unsigned mismatches = motifs.options().mismatches;
    std::vector<PatternSearch> fixed = motifs.pattern_searches();
    const auto first_variable = std::stable_partition(
        fixed.begin(), fixed.end(),
        [](const PatternSearch& search) { return shortest_length(search.pattern) == search.pattern.size(); });
    const std::vector<PatternSearch> variable(first_variable, fixed.end());
    fixed.erase(first_variable, fixed.end());

    std::vector<PatternSearch> gapped;
    std::deque<Pattern> spellings;
    for (const PatternSearch& search : variable) {
        std::vector<Pattern> spelled = cheaper_spellings(search, mismatches, settings);
        if (spelled.empty()) gapped.push_back(search);
        for (Pattern& spelling : spelled)
            fixed.push_back({search.target, spellings.emplace_back(std::move(spelling))});
    }
    plan_patterns(fixed, mismatches, settings, plan);

    if (!gapped.empty()) {
        double cost = 0;
        auto matcher =
            std::make_unique<GappedMatcher>(gapped, mismatches, [&](std::span<const PatternSearch> anchors) {
                auto anchor_plan = std::make_unique<Plan>(gapped.size());
                plan_patterns(anchors, mismatches, settings, *anchor_plan);
                cost = anchor_plan->cost();
                return anchor_plan;
            });
        plan.add(std::move(matcher), cost);
        for (const PatternSearch& search : gapped) plan.note_method(search.target, Method::gapped);
    }
    plan_matrices(motifs, settings, plan);
    return plan;
}

}  // namespace zedmer
