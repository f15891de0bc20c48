#pragma once

#include <filesystem>
#include <optional>

namespace zedmer {

inline constexpr unsigned most_threads = 256;

/// The CPUs that affinity, the cgroup and Slurm allow; 8 at most.
unsigned default_threads();

/// The tightest CPU quota, rounded up, on this process's cgroup or one above it, in either cgroup version.
/// `root` stands for "/".
std::optional<unsigned> cgroup_cpu_limit(const std::filesystem::path& root);

}  // namespace zedmer
