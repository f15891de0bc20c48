#include "motif_files/background_file.hpp"

#include "motif_files/parsed_motifs.hpp"

namespace zedmer::testing {
namespace {

TEST(BackgroundFile, TakesOrderZeroAndNormalises) {
    const PerBase expected{0.125, 0.25, 0.125, 0.5};
    EXPECT_EQ(
        parse_background_file("# order 0\nA 1.25e-01\nC 0.25\nG 0.125\nT 0.5\n# order 1\nAA 0.9\n", "in.txt"),
        expected);
    EXPECT_EQ(parse_background_file("u\t4\ng\t1 # rare\n\nc\t2\na\t1", "in.txt"), expected);
}

TEST(BackgroundFile, NamesTheLineAndCause) {
    const auto expect_refused = [](std::string_view text, std::size_t line, const std::string& cause) {
        EXPECT_THAT([&] { parse_background_file(text, "in.txt"); },
                    ::testing::ThrowsMessage<UsageError>(names_line_and_cause(line, cause)));
    };
    expect_refused("", 1, "lacks 'A'");
    expect_refused("A 1\nC 1\nT 1\n", 1, "lacks 'G'");
    expect_refused("A 1\nC 1\nD 1\n", 3, "protein");
    expect_refused("A 1\nT 1\nU 1\n", 3, "twice");
    expect_refused("A 1\nC -1\n", 2, "'-1' is not a frequency");
    expect_refused("A 1\nC 0\nG 1\nT 1\n", 2, "is 0");
    expect_refused(">chr1\nACGT\n", 1, "not a letter");
}

}  // namespace
}  // namespace zedmer::testing
