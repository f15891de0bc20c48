#include "summary/density.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>

namespace zedmer {
namespace {

TEST(Density, BinsDoubleOnlyWhenThereWouldBeTooMany) {
    EXPECT_EQ(Density::bin_width_for(0, 256), 1U);
    EXPECT_EQ(Density::bin_width_for(0, 257), 2U);
    EXPECT_EQ(Density::bin_width_for(0, 512), 2U);
    EXPECT_EQ(Density::bin_width_for(1, 513), 4U);
    EXPECT_EQ(Density::bin_width_for(5'000'000'000, 5'000'000'100), 1U);
}

TEST(Density, PiecesInAnyOrderGiveTheBinsOfPlainCounting) {
    std::mt19937_64 random(1);
    for (int round = 0; round < 200; ++round) {
        const std::size_t track_count = 1 + random() % 3;
        const std::uint64_t far = random() % 10'000'000'000;
        Density sum;
        sum.tracks.resize(track_count);
        std::vector<std::pair<std::uint64_t, std::uint32_t>> planted;
        for (int piece = 0; piece < 4; ++piece) {
            const std::uint64_t origin = far + random() % 3000;
            const std::uint64_t length = 1 + random() % 1000;
            std::vector<ChunkHit> hits;
            for (std::uint32_t start = 0; start < length; start += random() % 9) {
                hits.push_back({start, start + 1, Target(random() % track_count, false), 0});
                planted.emplace_back(origin + start, hits.back().target.motif());
            }
            Density part;
            part.tracks.resize(track_count);
            part.cover(origin, origin + length);
            part.add(hits, origin);
            sum.add(part);
        }
        ASSERT_LE(sum.bin_count(), Density::most_bins);
        std::vector expected(track_count, std::vector<std::uint64_t>(sum.bin_count()));
        for (const auto& [position, track] : planted)
            ++expected[track].at(position / sum.bin_width - sum.first_bin());
        ASSERT_EQ(sum.tracks, expected);
    }
}

}  // namespace
}  // namespace zedmer
