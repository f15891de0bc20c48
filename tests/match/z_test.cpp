#include "zedmer/z.hpp"

#include "match/z_matcher.hpp"
#include "support/scanning.hpp"

namespace zedmer::testing {
namespace {

TEST(Z, ArrayAndSearchEqualTheirDefinitions) {
    using namespace std::string_view_literals;
    Random random(1);
    for (std::size_t round = 0; round < rounds(2000); ++round) {
        const std::string_view alphabet = "a$\0\xff"sv.substr(0, random.between(1, 4));
        const std::string text = random.letters(random.between(0, 60), alphabet);
        const std::string pattern = random.letters(random.between(1, 6), alphabet);
        std::vector<std::size_t> z, offsets;
        for (std::size_t i = 0; i < text.size(); ++i) {
            z.push_back(std::mismatch(text.begin() + i, text.end(), text.begin()).second - text.begin());
            if (text.compare(i, pattern.size(), pattern) == 0) offsets.push_back(i);
        }
        ASSERT_EQ(z_array(text), z);
        ASSERT_EQ(z_search(text, pattern), offsets);
    }
    EXPECT_TRUE(z_search("abc", "").empty());
}

ZEDMER_ON_EVERY_TARGET(ZMatcherTest);

// Comparing each start afresh would take length / 64 words for each of them: 156 for the longest motif.
TEST_P(ZMatcherTest, ComparesAboutOneWordAStartWhateverTheMotif) {
    constexpr std::uint32_t size = 100'000;
    for (const std::string unit : {"A", "AT", "AATGG"}) {
        std::string letters;
        while (letters.size() < size + kernel_overrun) letters += unit;
        PackedBases bases;
        bases.resize(size);
        kernels().pack(letters.data(), bases);
        for (const std::uint32_t length : {100, 1000, 10'000}) {
            for (const bool matches : {false, true}) {
                const Pattern motif =
                    parse_pattern(letters.substr(0, length - 1) + (matches ? letters[length - 1] : 'C'));
                Text text(kernels());
                text.look_at(bases, {0, size}, length);
                HitList found;
                const std::size_t comparisons =
                    ZMatcher({{0, false}, motif}).find_counting(text, {0, size}, found);
                const std::size_t starts = (size - length) / unit.size() + 1;
                EXPECT_EQ(found.hits.size(), matches ? starts : 0);
                EXPECT_GE(comparisons, starts);
                EXPECT_LE(comparisons, starts + size / word_bits);
            }
        }
    }
}

}  // namespace
}  // namespace zedmer::testing
