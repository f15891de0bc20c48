#include <gtest/gtest.h>

#include "summary/blank_summary.hpp"
#include "summary/readable_name.hpp"

namespace zedmer {
namespace {

TEST(ReadableName, KeepsValidText) {
    for (const std::string name : {"chr1", "<b>\"&\\", "NF-\xce\xba", "\xe9\x85\xb6", "\xf0\x9f\xa7\xac"})
        EXPECT_EQ(readable_name(name), name);
}

TEST(ReadableName, SpellsOutWhatCannotBeShown) {
    EXPECT_EQ(readable_name("caf\xe9"), R"(caf\xe9)");
    EXPECT_EQ(readable_name(std::string("\0\n\x7f", 3)), R"(\x00\x0a\x7f)");
    EXPECT_EQ(readable_name("\xc0\xbc"), R"(\xc0\xbc)") << "an overlong '<'";
    EXPECT_EQ(readable_name("\xed\xa0\x80"), R"(\xed\xa0\x80)") << "a surrogate";
    EXPECT_EQ(readable_name("\xf4\x90\x80\x80"), R"(\xf4\x90\x80\x80)") << "past the last character";
    EXPECT_EQ(readable_name("\xe2\x80\xa8"), R"(\xe2\x80\xa8)") << "a line separator";
    EXPECT_EQ(readable_name("\xe9\x85"), R"(\xe9\x85)") << "cut short";
}

TEST(ReadableName, CutsLongNamesBetweenCharacters) {
    for (std::size_t lead = 0; lead < 4; ++lead) {
        std::string name(lead, 'a');
        while (name.size() < 1000) name += "\xf0\x9f\xa7\xac";
        const std::string cut = readable_name(name);
        EXPECT_LE(cut.size(), 200U);
        EXPECT_TRUE(cut.ends_with("\xac\xe2\x80\xa6"));
        EXPECT_EQ(readable_name(cut), cut);
    }
}

TEST(ReadableName, ShortensByCharacters) {
    EXPECT_EQ(shortened("\xce\xb1\xce\xb2\xce\xb3", 3), "\xce\xb1\xce\xb2\xce\xb3");
    EXPECT_EQ(shortened("\xce\xb1\xce\xb2\xce\xb3", 2), "\xce\xb1\xe2\x80\xa6");
}

TEST(DefaultSampleName, DropsFoldersAndKnownEndings) {
    EXPECT_EQ(default_sample_name("data/liver.R1.fq.gz"), "liver.R1");
    EXPECT_EQ(default_sample_name("GCF_000005845.2.FNA"), "GCF_000005845.2");
    EXPECT_EQ(default_sample_name(".fa"), ".fa");
    EXPECT_EQ(default_sample_name("-"), "stdin");
    EXPECT_EQ(default_sample_name("/dev/fd/63"), "pipe");
    EXPECT_EQ(default_sample_name("https://example.org/hg38.2bit?token=a/b"), "hg38");
}

}  // namespace
}  // namespace zedmer
