#include "match/plan.hpp"

#include <gmock/gmock.h>

#include "motif_files/motif_file.hpp"
#include "support/scanning.hpp"
#include "support/shared_data.hpp"

namespace zedmer::testing {
namespace {

Method method_for_20mers(const Kernels& kernels, std::size_t count, const MatchOptions& options) {
    Random random(count);
    std::vector<Motif> list;
    while (list.size() < count) list.push_back(make_pattern_motif("", random.letters(20)));
    const MotifSet motifs(list, options);
    return make_plan(motifs, {&kernels}).method_of(0);
}

ZEDMER_ON_EVERY_TARGET(PlanTest);

TEST_P(PlanTest, OneMotifGoesAloneAndAPanelIntoAnIndex) {
    EXPECT_EQ(method_for_20mers(kernels(), 1, {}), Method::z);
    EXPECT_EQ(method_for_20mers(kernels(), 1, {.mismatches = 3}), Method::bit_planes);
    EXPECT_EQ(method_for_20mers(kernels(), 1000, {}), Method::seed_index);
    EXPECT_EQ(method_for_20mers(kernels(), 1000, {.mismatches = 4, .pam = "NGG"}), Method::seed_index);
}

TEST_F(SampleFiles, AllOfJasparEqualsPlainScoringOnEveryTarget) {
    const auto list = parse_motif_file(read_bytes(samples / "jaspar/JASPAR2024_CORE_vertebrates_nr.jaspar"),
                                       "jaspar", [](auto&) {});
    Random random(1);
    std::vector<Record> records{{"random", random.genome(rounds(3000))}, {"planted", ""}};
    for (std::size_t i = 0; i < list.size(); i += 3) {
        for (const MatrixColumn& column : list[i].matrix->columns) {
            const auto likeliest =
                std::max_element(column.probabilities.begin(), column.probabilities.end()) -
                column.probabilities.begin();
            records[1].letters += random.one_in(12) ? random.pick("ACGT") : base_letters[likeliest];
        }
    }
    const std::string file = as_sequence_file(records, random);
    for (const double pvalue : {1e-7, 1e-4, 5e-3}) {
        const MotifSet motifs(list, {.pvalue = pvalue});
        const std::vector<FoundHit> expected = brute_force(records, motifs);
        ASSERT_GT(expected.size(), 5U);
        for (const Kernels* kernels : available_kernels()) {
            ScanJob job = random_job(file, *kernels, random);
            job.chunking.chunk_size = 2000;
            job.running = {};
            EXPECT_TRUE(same_hits(scan_hits(motifs, job, PlanSettings::Strategy::one_by_one), expected))
                << kernels->target << " at " << pvalue;
            EXPECT_TRUE(same_hits(scan_hits(motifs, job, PlanSettings::Strategy::indexed), expected))
                << kernels->target << " at " << pvalue;
        }
    }
}

}  // namespace
}  // namespace zedmer::testing
