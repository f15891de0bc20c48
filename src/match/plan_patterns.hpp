#pragma once

#include "match/plan.hpp"

namespace zedmer {

/// Adds matchers for fixed-length patterns: one each, or seed indexes where those cost less.
void plan_patterns(std::span<const PatternSearch> searches, unsigned mismatches, const PlanSettings& settings,
                   Plan& plan);

}  // namespace zedmer
