#pragma once

#include "summary/summary.hpp"

namespace zedmer {

/// Replaces the shards of each sample by the summary that an unsharded run gives. Whole summaries pass
/// through, and samples keep the order in which they first appear.
/// Throws IoError if a shard is missing or repeated, or if shards are of different runs.
std::vector<LoadedSummary> join_shards(std::vector<LoadedSummary> summaries);

}  // namespace zedmer
