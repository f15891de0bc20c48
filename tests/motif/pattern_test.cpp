#include "motif/pattern.hpp"

#include <gmock/gmock.h>

#include "motif/motif.hpp"
#include "zedmer/error.hpp"

namespace zedmer {
namespace {

using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

TEST(Pattern, CleaningDropsWhatOnlyDecorates) {
    EXPECT_EQ(clean_pattern("5'-g^aat tc-3'"), "GAATTC");
    EXPECT_EQ(clean_pattern("5\u2032\u2013ACG\u00a0T\u20133\u2019"), "ACGT");
    EXPECT_EQ(clean_pattern("a^[^c]n{2, 3}"), "A[^C]N{2,3}");
}

TEST(Pattern, ClassesAndRepeatsBecomePositions) {
    EXPECT_EQ(to_string(parse_pattern("[AG][^A]U{3}N{1,2}N")), "RBTTTN{2,3}");
    EXPECT_EQ(to_string(reverse_complement(parse_pattern("AYN{0,4}GG"))), "CCN{0,4}RT");
}

TEST(Pattern, EqualPatternsCompareEqualHoweverSpelled) {
    EXPECT_EQ(parse_pattern("AN{0,2}NT"), reverse_complement(parse_pattern("AN{1,3}T")));
}

TEST(Pattern, FaultsAreNamed) {
    const std::vector<std::pair<std::string, std::string>> faults{
        {"ACJT", "'J' at position 3"}, {"", "empty"},           {"A[CG", "never closed"},
        {"A[]", "class is empty"},     {"[^N]", "every base"},  {"{3}A", "must follow"},
        {"A{2}{2}", "must follow"},    {"A{3,}", "{a,b}"},      {"A{3,2}", "lower bound"},
        {"N{0,3}", "shortest form"},   {"AN{100000}", "limit"}, {"N{18446744073709551615}", "limit"}};
    for (const auto& fault : faults) {
        EXPECT_THAT([&] { parse_pattern(fault.first); }, ThrowsMessage<UsageError>(HasSubstr(fault.second)));
    }
    EXPECT_EQ(parse_pattern("N{100000}").size(), max_pattern_span);
}

TEST(Motif, OnlyKeepsByNameOrIdInTheOrderGiven) {
    std::vector<Motif> motifs{make_pattern_motif("my site", "ACGT"), make_pattern_motif("", "ggcc"),
                              make_matrix_motif({"MA1.1", "CTCF", {{uniform_composition, 20}}, {}})};
    EXPECT_THAT([&] { keep_only(motifs, {"CTFC"}); }, ThrowsMessage<UsageError>(HasSubstr("nearest: CTCF")));
    keep_only(motifs, {"CTCF", "my site"});
    ASSERT_EQ(motifs.size(), 2U);
    EXPECT_EQ(motifs[0].name, "my_site");
    EXPECT_EQ(motifs[1].name, "MA1.1_CTCF");
}

}  // namespace
}  // namespace zedmer
