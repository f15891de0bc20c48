#include "support/usable_cpus.hpp"

#include <gtest/gtest.h>
#include <sched.h>

#include "support/scratch_folder.hpp"

namespace zedmer::testing {
namespace {

TEST(UsableCpus, TheTightestQuotaOfEitherCgroupVersionCounts) {
    const ScratchFolder root;
    EXPECT_EQ(cgroup_cpu_limit(root.path), std::nullopt);
    root.write("proc/self/cgroup", "3:cpu,cpuacct:/old\n2:cpuset:/other\n0::/job/step\n");
    root.write("sys/fs/cgroup/job/step/cpu.max", "max 100000\n");
    EXPECT_EQ(cgroup_cpu_limit(root.path), std::nullopt);
    root.write("sys/fs/cgroup/job/cpu.max", "450000 100000\n");
    EXPECT_EQ(cgroup_cpu_limit(root.path), 5U);
    root.write("sys/fs/cgroup/cpu/old/cpu.cfs_period_us", "100000\n");
    root.write("sys/fs/cgroup/cpu/old/cpu.cfs_quota_us", "-1\n");
    EXPECT_EQ(cgroup_cpu_limit(root.path), 5U);
    root.write("sys/fs/cgroup/cpu/old/cpu.cfs_quota_us", "200000\n");
    EXPECT_EQ(cgroup_cpu_limit(root.path), 2U);
}

TEST(UsableCpus, SlurmAndAffinityLowerTheDefault) {
    ::unsetenv("SLURM_CPUS_PER_TASK");
    if (default_threads() == 1) GTEST_SKIP() << "only one CPU is available";
    ::setenv("SLURM_CPUS_PER_TASK", "1", 1);
    EXPECT_EQ(default_threads(), 1U);
    ::unsetenv("SLURM_CPUS_PER_TASK");

    cpu_set_t all, one;
    ASSERT_EQ(::sched_getaffinity(0, sizeof all, &all), 0);
    CPU_ZERO(&one);
    CPU_SET(::sched_getcpu(), &one);
    ASSERT_EQ(::sched_setaffinity(0, sizeof one, &one), 0);
    EXPECT_EQ(default_threads(), 1U);
    ::sched_setaffinity(0, sizeof all, &all);
}

}  // namespace
}  // namespace zedmer::testing
