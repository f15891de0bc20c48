#pragma once

#include "summary/summary.hpp"

namespace zedmer {

/// A pattern with a run's options applied. Throws UsageError if they do not suit it.
MotifSet searched_pattern(const RunSettings& settings, const std::string& pattern);

/// The hits that a motif would have, on average, in random sequences of the same composition and lengths.
/// Nothing for a run with --best, whose counts say how many sequences have a hit and not how many hits there
/// are.
std::optional<double> hits_by_chance(const Summary& summary, const MotifSummary& motif);

}  // namespace zedmer
