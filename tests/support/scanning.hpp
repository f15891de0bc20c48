#pragma once

#include <gtest/gtest.h>

#include "scan/scan_job.hpp"
#include "support/oracle.hpp"
#include "support/random_dna.hpp"

namespace zedmer::testing {

/// The records as FASTA of some line width, or as FASTQ.
std::string as_sequence_file(const std::vector<Record>& records, Random& random);

/// A job on text in memory, with random threads, and blocks, chunks and batches that are often tiny.
ScanJob random_job(const std::string& file, const Kernels& kernels, Random& random);

std::vector<FoundHit> scan_hits(const MotifSet& motifs, const ScanJob& job,
                                PlanSettings::Strategy strategy = PlanSettings::Strategy::cheapest);

/// Names the first difference.
::testing::AssertionResult same_hits(const std::vector<FoundHit>& found,
                                     const std::vector<FoundHit>& expected);

/// How many rounds a property test makes: `usual` times ZEDMER_TEST_EFFORT, which is 1 unless set.
std::size_t rounds(std::size_t usual);

/// Runs a suite once for each vector target that the processor has.
class OnEveryTarget : public ::testing::TestWithParam<std::string_view> {
protected:
    const Kernels& kernels() const;
};

std::vector<std::string_view> target_names();

// NOLINTBEGIN(bugprone-macro-parentheses)
#define ZEDMER_ON_EVERY_TARGET(Suite)                                             \
    using Suite = OnEveryTarget;                                                  \
    INSTANTIATE_TEST_SUITE_P(Targets, Suite, ::testing::ValuesIn(target_names()), \
                             [](const auto& target) { return std::string(target.param); })
// NOLINTEND(bugprone-macro-parentheses)

}  // namespace zedmer::testing
