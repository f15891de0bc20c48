#include "match/plan.hpp"

#include <algorithm>
#include <array>

#include "match/gapped_matcher.hpp"
#include "match/plan_matrices.hpp"
#include "match/plan_patterns.hpp"

namespace zedmer {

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
    std::vector<PatternSearch> searches = motifs.pattern_searches();
    const auto first_gapped = std::stable_partition(
        searches.begin(), searches.end(),
        [](const PatternSearch& search) { return shortest_length(search.pattern) == search.pattern.size(); });
    plan_patterns({searches.begin(), first_gapped}, mismatches, settings, plan);

    if (const std::span<const PatternSearch> gapped(first_gapped, searches.end()); !gapped.empty()) {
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
