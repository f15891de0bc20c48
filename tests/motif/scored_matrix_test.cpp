#include "motif/scored_matrix.hpp"

#include <gmock/gmock.h>

#include <cmath>

#include "motif/chance.hpp"
#include "support/scanning.hpp"

namespace zedmer::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

// Calls visit(codes, chance) for every word of this length.
template <class Visit>
void for_each_word_of(std::size_t length, const PerBase& composition, Visit visit) {
    for (std::size_t word = 0; word < std::size_t{1} << 2 * length; ++word) {
        std::vector<unsigned> codes;
        double chance = 1;
        for (std::size_t i = 0; i < length; ++i) chance *= composition[codes.emplace_back(word >> 2 * i & 3)];
        visit(codes, chance);
    }
}

TEST(ScoredMatrix, ScoresAndPvaluesEqualEnumeration) {
    Random random(1);
    for (std::size_t round = 0; round < rounds(40); ++round) {
        const Motif motif = random.matrix("m", random.between(1, 6));
        const PerBase background{0.4, 0.1, 0.2, 0.3};
        const MatchOptions options{
            .strands = Strands::plus, .pvalue = round % 2 == 0 ? 1 : 0.01234, .background = background};
        const ScoredMatrix matrix(motif, options);
        std::map<std::uint32_t, double> chance_of_deficit;
        for_each_word_of(matrix.width(), background, [&](const std::vector<unsigned>& codes, double chance) {
            std::uint32_t deficit = 0;
            double log_odds = 0;
            for (std::size_t i = 0; i < codes.size(); ++i) {
                const auto& [p, sites] = motif.matrix->columns[i];
                deficit += matrix.columns()[i][codes[i]];
                log_odds += std::log2((p[codes[i]] * sites + 0.1 * background[codes[i]]) / (sites + 0.1) /
                                      background[codes[i]]);
            }
            chance_of_deficit[deficit] += chance;
            ASSERT_NEAR(matrix.score(deficit), log_odds, 0.008 * matrix.width());
        });
        double tail = 0;
        for (const auto& [deficit, chance] : chance_of_deficit) {
            tail = std::min(1.0, tail + chance);
            ASSERT_EQ(matrix.is_reachable() && deficit <= matrix.slack(), tail <= options.pvalue);
            if (tail > options.pvalue) continue;
            ASSERT_NEAR(matrix.pvalue(deficit), tail, 1e-12);
            ASSERT_EQ(matrix.bed_scores()[deficit], std::lround(-10 * std::log10(matrix.pvalue(deficit))));
        }
    }
}

TEST(ScoredMatrix, RelativeScoreIsAShareOfTheRange) {
    const Motif motif = make_matrix_motif({"m", "", std::vector<MatrixColumn>(10, {{1, 0, 0, 0}, 20}), {}});
    for (const auto& [share, misses] :
         {std::pair(1.0, 0U), std::pair(0.8, 2U), std::pair(0.81, 1U), std::pair(0.0, 10U)}) {
        const ScoredMatrix matrix(motif, {.relative_score = share, .background = uniform_composition});
        EXPECT_EQ(matrix.slack() / matrix.columns()[0][1], misses) << share;
    }
}

TEST(ScoredMatrix, NoPseudocountIsRefusedOnlyWithAZeroCount) {
    const auto scored = [](MatrixColumn column) {
        return ScoredMatrix(make_matrix_motif({"m", "", {column}, {}}),
                            {.pvalue = 1, .pseudocount = 0, .background = uniform_composition});
    };
    EXPECT_DOUBLE_EQ(scored({{0.5, 0.25, 0.125, 0.125}, 8}).score(0), 1);
    EXPECT_DOUBLE_EQ(scored({uniform_composition, 8}).score(0), 0);
    EXPECT_THAT([&] { scored({{1, 0, 0, 0}, 8}); }, ThrowsMessage<UsageError>(HasSubstr("--pseudocount")));
    EXPECT_THAT(
        [&] {
            scored({uniform_composition, 0});
        },
        ThrowsMessage<UsageError>(HasSubstr("--pseudocount")));
}

TEST(Chance, OfAPatternEqualsEnumeration) {
    const PerBase composition{0.4, 0.1, 0.2, 0.3};
    const MotifSet motifs({make_pattern_motif("", "ACYN{0,1}G")}, {.mismatches = 1, .pam = "W"});
    double expected = 0;
    for (const std::size_t length : {5, 6}) {
        for_each_word_of(length, composition, [&](const std::vector<unsigned>& codes, double chance) {
            std::string letters;
            for (const unsigned code : codes) letters += base_letters[code];
            for (const FoundHit& hit : brute_force({{"word", letters}}, motifs))
                expected += hit.end - hit.start == length ? chance : 0;
        });
    }
    EXPECT_NEAR(expected_hits(motifs, 0, composition), expected, 1e-12);
}

}  // namespace
}  // namespace zedmer::testing
