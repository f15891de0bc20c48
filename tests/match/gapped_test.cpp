#include <numeric>

#include "match/gapped_pattern.hpp"
#include "support/scanning.hpp"

namespace zedmer::testing {
namespace {

class GappedOnPolyA : public ::testing::Test {
protected:
    GappedOnPolyA() {
        std::string letters(size + kernel_overrun, 'A');
        letters[size - 1] = 'C';
        bases.resize(size);
        text.kernels().pack(letters.data(), bases);
    }

    static constexpr std::uint32_t size = 50'000;
    PackedBases bases;
    Text text{*available_kernels().front()};
};

TEST(Gapped, TheCopiesThatARepeatMustHaveAreAFixedPart) {
    const Pattern pattern = parse_pattern("A{10,30}");
    EXPECT_EQ(to_string(GappedPattern(pattern, 0).links().front().part), "AAAAAAAAAA");
}

TEST_F(GappedOnPolyA, OnlyStartsWithinReachOfTheLastPartAreTried) {
    const Pattern pattern = parse_pattern("AAAAAAAAN{0,2000}AN{0,3}C");
    std::vector<std::uint32_t> starts(size - 8);
    std::iota(starts.begin(), starts.end(), 0);
    text.look_at(bases, {0, size}, 0);
    GappedPattern(pattern, 0).prune(text, starts);
    EXPECT_EQ(starts.size(), 2004U);
}

// An anchor of one pattern can be sought as far out as another pattern's gap, where no plane was made.
TEST_F(GappedOnPolyA, NoStartFitsBeyondWhatIsLookedAt) {
    text.look_at(bases, {0, 1000}, 100);
    EXPECT_EQ(text.fitting({0, 40'000}, 10).end, 1091U);
}

}  // namespace
}  // namespace zedmer::testing
