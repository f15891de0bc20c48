#pragma once

#include "match/plan.hpp"

namespace zedmer {

/// Adds matchers for every matrix that can have a hit.
void plan_matrices(const MotifSet& motifs, const PlanSettings& settings, Plan& plan);

}  // namespace zedmer
