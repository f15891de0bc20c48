#include "support/usable_cpus.hpp"

#include <fcntl.h>
#include <sched.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <thread>

#include "support/descriptor.hpp"
#include "support/text.hpp"

namespace zedmer {
namespace {

// Empty if it cannot be read.
std::string small_file(const std::filesystem::path& path) {
    const Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
    std::array<char, 8192> bytes;
    const ssize_t size = file.is_open() ? ::read(file.get(), bytes.data(), bytes.size()) : 0;
    return {bytes.data(), static_cast<std::size_t>(std::max<ssize_t>(size, 0))};
}

// "QUOTA PERIOD", where no limit is "max" or -1.
std::optional<unsigned> cpus_of_quota(const std::string& text) {
    const auto words = split_words(text);
    const auto quota = words.size() == 2 ? parse_unsigned(words[0]) : std::nullopt;
    const std::uint64_t period = quota ? parse_unsigned(words[1]).value_or(0) : 0;
    if (period == 0) return std::nullopt;
    return std::clamp<std::uint64_t>((*quota + period - 1) / period, 1, most_threads);
}

unsigned cpus_in_affinity() {
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (::sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
    return std::thread::hardware_concurrency();
}

}  // namespace

std::optional<unsigned> cgroup_cpu_limit(const std::filesystem::path& root) {
    std::optional<unsigned> limit;
    const std::string memberships = small_file(root / "proc/self/cgroup");
    for (const std::string_view line : split(memberships, '\n')) {
        const auto fields = split(line, ':');  // Number, controllers, path.
        if (fields.size() < 3) continue;
        const bool is_version_2 = fields[1].empty();
        const auto controllers = split(fields[1], ',');
        if (!is_version_2 && std::find(controllers.begin(), controllers.end(), "cpu") == controllers.end())
            continue;
        const std::filesystem::path own(line.substr(fields[0].size() + fields[1].size() + 2));
        for (std::filesystem::path group = own.relative_path();; group = group.parent_path()) {
            const std::filesystem::path folder = root / "sys/fs/cgroup" / (is_version_2 ? "" : "cpu") / group;
            const auto cpus = cpus_of_quota(is_version_2 ? small_file(folder / "cpu.max")
                                                         : small_file(folder / "cpu.cfs_quota_us") + " " +
                                                               small_file(folder / "cpu.cfs_period_us"));
            if (cpus) limit = std::min(*cpus, limit.value_or(*cpus));
            if (group.empty()) break;
        }
    }
    return limit;
}

unsigned default_threads() {
    constexpr unsigned most_by_default = 8;
    std::uint64_t threads =
        std::min({most_by_default, cpus_in_affinity(), cgroup_cpu_limit("/").value_or(most_by_default)});
    const char* const slurm = std::getenv("SLURM_CPUS_PER_TASK");
    if (const auto granted = parse_unsigned(slurm != nullptr ? slurm : "").value_or(0); granted > 0)
        threads = std::min(threads, granted);
    return std::max<std::uint64_t>(threads, 1);
}

}  // namespace zedmer
