#include "zedmer/scanner.hpp"

#include <gmock/gmock.h>

#include <thread>

#include "support/scratch_folder.hpp"

namespace zedmer::testing {
namespace {

using ::testing::ElementsAre;

HitHandler into(std::vector<std::string>& rows) {
    return [&rows](const Hit& hit) {
        rows.push_back(std::string(hit.record) + " " + std::to_string(hit.start) + "-" +
                       std::to_string(hit.end) + " " + std::string(hit.motif_name) + hit.strand +
                       std::to_string(hit.mismatches));
    };
}

TEST(Scanner, ScansAStringAndAFile) {
    const Scanner scanner(MotifList().add_enzyme("ecori").add_pattern("AACGGT", "site"), {.mismatches = 1});
    std::vector<std::string> rows;
    scanner.scan("gaattc?ACCGTA", into(rows));
    scanner.scan("", into(rows));
    const ScratchFolder folder;
    scanner.scan_file(folder.write("a.fa", ">one\nCC\n>two\nAACGGT\n"), into(rows), {.threads = 0});
    EXPECT_THAT(rows, ElementsAre("sequence 0-6 EcoRI.0", "sequence 7-13 site-1", "two 0-6 site+0"));
    std::uint64_t record_number = 0;
    scanner.scan_file(folder.path / "a.fa", [&](const Hit& hit) { record_number = hit.record_number; });
    EXPECT_EQ(record_number, 1U);
    EXPECT_THROW(scanner.scan_file(folder.path / "absent.fa", into(rows)), IoError);
}

TEST(Scanner, GivesScoresAndWarningsForMatrices) {
    const ScratchFolder folder;
    MotifList motifs;
    motifs.add_file(folder.write("m.pfm", ">ga\n0 20\n0 0\n20 0\n0 0\n>other\n1 2\n3 4\n5 6\n7 8\n"))
        .keep_only({"ga"});
    ASSERT_EQ(motifs.size(), 1U);
    EXPECT_EQ(motifs.name(0), "ga");
    std::string warning;
    const Scanner unreachable(motifs, {}, [&](const std::string& message) { warning = message; });
    EXPECT_THAT(warning, ::testing::HasSubstr("1 of 1 matrices"));
    std::vector<Hit> hits;
    Scanner(motifs, {.pvalue = 0.1, .background = {1, 1, 1, 1}}).scan("AGAA", [&](const Hit& hit) {
        hits.push_back(hit);
    });
    ASSERT_EQ(hits.size(), 1U);
    EXPECT_TRUE(hits[0].is_matrix);
    EXPECT_EQ(hits[0].pvalue, 1.0 / 16);
    EXPECT_NEAR(hits[0].score, 3.99, 0.02);
}

TEST(Scanner, BadMotifsAndOptionsAreUsageErrors) {
    EXPECT_THROW(MotifList().add_pattern("ACJT"), UsageError);
    EXPECT_THROW(Scanner{MotifList()}, UsageError);
    EXPECT_THROW(Scanner(MotifList().add_pattern("ACG"), {.mismatches = 3}), UsageError);
}

TEST(Scanner, ThreadsShareOneAndAHandlerCanStopIt) {
    const Scanner scanner(MotifList().add_pattern("AC"));
    std::string bases;
    while (bases.size() < 900'000) bases += "ACCCCCCCCC";
    std::array<std::size_t, 2> counts{};
    {
        const std::jthread other(
            [&] { scanner.scan(bases, [&](const Hit&) { ++counts[0]; }, {.threads = 3}); });
        const auto stop_at_100 = [&](const Hit&) {
            if (++counts[1] == 100) throw std::range_error("enough");
        };
        EXPECT_THROW(scanner.scan(bases, stop_at_100, {.threads = 3}), std::range_error);
    }
    EXPECT_THAT(counts, ElementsAre(90'000, 100));
}

}  // namespace
}  // namespace zedmer::testing
