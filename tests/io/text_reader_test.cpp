#include <gmock/gmock.h>

#include "support/memory_input.hpp"
#include "support/scanning.hpp"

namespace zedmer::testing {
namespace {

using namespace std::string_literals;
using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

// Small blocks of every size put a boundary at every byte.
std::vector<ReadingWay> ways_to_read(const Kernels& kernels) {
    std::vector<ReadingWay> ways{{&kernels, 1 << 16}, {&kernels, 1 << 16, 3}};
    for (std::size_t size = 1; size < 70; ++size) ways.push_back({&kernels, size, size % 2 * 5});
    return ways;
}

std::string replaced(std::string text, const std::string& old_text, const std::string& new_text) {
    for (std::size_t at = 0; (at = text.find(old_text, at)) != std::string::npos; at += new_text.size())
        text.replace(at, old_text.size(), new_text);
    return text;
}

std::string as_utf16(const std::string& ascii, bool big_endian) {
    std::string wide;
    for (const char c : ascii) wide += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
    return wide;
}

ZEDMER_ON_EVERY_TARGET(TextReaderTest);

TEST_P(TextReaderTest, EveryWayOfSavingReadsAsTheCleanFile) {
    for (const std::string clean :
         {">one x\nACGTac\ngtNR-U\n>two\n>three\ty\nGG\n",
          "@one x\nACGTacgtNR-U\n+\n@IIIIIIIIII+\n@two\n\n+\n\n@three\ty\nGG\n+renamed\n+@\n"}) {
        const std::vector<std::string> files{
            clean,
            replaced(clean, "\n", "\r\n"),
            replaced(clean, "\n", "\r"),
            replaced(clean, "\n", "\n\n"),
            clean.substr(0, clean.size() - 1),
            "\n \n; note\n# note\n" + clean + "\n\n",
            "\xef\xbb\xbf" + replaced(clean, clean[0] + "two"s, "\xef\xbb\xbf" + clean.substr(0, 1) + "two"),
            replaced(clean, clean[0] + "one"s, clean[0] + " \tone"s),
            "\xff\xfe" + as_utf16(replaced(clean, "\n", "\r\n"), false),
            "\xfe\xff" + as_utf16(clean, true),
            as_utf16(clean, false),
            clean[0] == '>' ? replaced(clean, "gtNR-U\n", "; note\n   7 gtNR -U\t12\n#\n")
                            : replaced(replaced(clean, "acgt", "ac\ngt"), "@IIII", "@III\n@")};
        for (const std::string& file : files) {
            for (const ReadingWay& way : ways_to_read(kernels())) {
                std::string warnings;
                ASSERT_EQ(read_records(file, way, &warnings), ">one ACGTacgtNNNT >two  >three GG ")
                    << file << way.block_size;
                ASSERT_EQ(warnings, "");
            }
        }
    }
}

TEST_P(TextReaderTest, FaultsNameTheirCauseAndLineAtAnyBoundary) {
    const std::vector<std::pair<std::string, std::string>> faults{
        {">a\r\nACGT\r\n\r\nACLGT\r\n",
         "line 4, record 'a': 'L' is not a nucleotide letter; this looks like protein"},
        {">a\nGGAA>b\nCGGG\n", "line 2, record 'a': '>' stands inside a sequence line"},
        {">a\rAC\rG?T\r", "line 3, record 'a': '?'"},
        {">a\nAC\0\0\0"s, "zero byte"},
        {">a\nAC\n\xef\xbbGT\n", "line 3"},
        {"ACGT\n", "no header"},
        {"ACGTACGTAC\n>a\nACGT\n", "no header above"},
        {"LOCUS       X\n", "GenBank"},
        {"BAM\1....", "samtools fasta"},
        {"@HD\tVN:1.6\n", "SAM"},
        {"PK\3\4....", "zip"},
        {"\xff\xfe>\0a\0\n\0A"s, "cut short"},
        {"@a\nACGT\n+\nIIII\n@b\nACGT\n", "record 'b': the file is cut short"},
        {"@a\nACGT\n+\nIIII\n@b", "cut short"},
        {"@a\nACGT\n+\nII", "4 bases but the quality has 2"},
        {"@a\nACGT\n+\nII\n@read2\nACGT\n+\nIIII\n", "4 bases but the quality has 2"},
        {"@a\nACGT\n+\nIIIII\n", "line 4, record 'a': the sequence has 4 bases but the quality has more"},
        {"@a\nAC GT\n+\nIIIII\n", "a blank stands among the bases"},
        {"@a\nACGT\n+\nII\x7fI\n", "'\\x7f'"},
        {"@a\nACGT\n@b\nACGT\n+\nIIII\n", "line 3"},
        {"@a\nACGT\n+\nIIII\nIIII\n", "line 5"}};
    for (const auto& fault : faults) {
        for (const ReadingWay& way : ways_to_read(kernels())) {
            ASSERT_THAT([&] { read_records(fault.first, way); },
                        ThrowsMessage<IoError>(HasSubstr(fault.second)))
                << way.block_size;
        }
    }
}

TEST_P(TextReaderTest, RandomFilesGiveTheirRecords) {
    Random random(1);
    for (std::size_t round = 0; round < rounds(200); ++round) {
        std::vector<Record> records(random.between(1, 20));
        std::string expected;
        for (Record& record : records) {
            record = {random.letters(random.between(1, 90), "rR12@>+"),
                      random.letters(random.between(0, 300), "ACGTNacgtn")};
            expected.append(">" + record.name + " ").append(record.letters) += ' ';
        }
        ASSERT_EQ(read_records(as_sequence_file(records, random), {&kernels(), random.between(1, 3000)}),
                  expected);
    }
}

TEST(TextReader, OddNamesAndATitleWarnOnceEach) {
    std::string warnings;
    EXPECT_EQ(read_records("Plate 2\nmore\n>\nA\n>track1\nC\n>\nG\n>#x\nT", {}, &warnings),
              ">record_1 A >track1 C >record_3 G >#x T ");
    EXPECT_EQ(std::count(warnings.begin(), warnings.end(), '\n'), 3);
    EXPECT_THAT(warnings,
                ::testing::AllOf(HasSubstr("'Plate 2'"), HasSubstr("record_1"), HasSubstr("'track1'")));
}

TEST(TextReader, Utf16NamesBecomeUtf8) {
    EXPECT_EQ(read_records("\xfe\xff\0>\0\xe9\xd8\x3e\xdd\xec\0\n\0A"s, {.block_size = 1}),
              ">\u00e9\U0001f9ec A ");
}

TEST(TextReader, AHeaderMayTakeOneMebibyte) {
    const std::string name((1 << 20) - 1, 'n');
    EXPECT_EQ(read_records(">" + name + "\nAC").size(), name.size() + 5);
    EXPECT_THAT([&] { read_records(">" + name + "nn\nAC"); }, ThrowsMessage<IoError>(HasSubstr("1 MiB")));
    EXPECT_THAT([&] { read_records(std::string(3 << 20, 'A')); },
                ThrowsMessage<IoError>(HasSubstr("no header")));
    EXPECT_EQ(read_records(""), "");
}

}  // namespace
}  // namespace zedmer::testing
