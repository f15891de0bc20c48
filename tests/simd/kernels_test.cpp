#include "simd/kernels.hpp"

#include <gmock/gmock.h>

#include "support/scanning.hpp"

namespace zedmer::testing {
namespace {

ZEDMER_ON_EVERY_TARGET(KernelsTest);

TEST_P(KernelsTest, TheEnvironmentChoosesTheTarget) {
    ::setenv("ZEDMER_SIMD", std::string(GetParam()).c_str(), 1);
    EXPECT_EQ(&chosen_kernels(), &kernels());
    ::setenv("ZEDMER_SIMD", "mmx", 1);
    EXPECT_THAT(chosen_kernels, ::testing::ThrowsMessage<UsageError>(::testing::HasSubstr("scalar")));
    ::unsetenv("ZEDMER_SIMD");
}

TEST_P(KernelsTest, EveryByteIsClassedAndPackedInEveryLane) {
    const std::string_view letters = "ACGTURYSWKMBDHVNXacgturyswkmbdhvnx-.*";
    PackedBases bases(true);
    bases.resize(130);
    for (int byte = 0; byte < 256; ++byte) {
        const auto c = static_cast<char>(byte);
        for (std::size_t at = 0; at < 130; ++at) {
            std::string text(130 + kernel_overrun, 'G');
            std::string copy = text;
            text[at] = c;
            const bool is_taken = c == '\n' || letters.find(c) != std::string_view::npos;
            ASSERT_EQ(kernels().copy_fasta_lines({text.data(), 130}, copy.data()).consumed,
                      is_taken ? 130 : at)
                << byte;
            kernels().pack(text.data(), bases);
            const std::size_t index = std::string_view("ACGTacgtUu").find(c);
            ASSERT_EQ(bases.is_valid(at), index != std::string_view::npos) << byte;
            if (bases.is_valid(at)) {
                ASSERT_EQ(bases.code(at), index >= 8 ? 3 : index % 4) << byte;
            }
            if (is_taken) {
                ASSERT_EQ(bases.is_masked(at), c >= 'a') << byte;
            }
        }
    }
}

TEST_P(KernelsTest, BasesAreCountedInAnyRange) {
    Random random(1);
    const std::string letters = random.letters(2000 + kernel_overrun, "AACGTTTN");
    PackedBases bases;
    bases.resize(2000);
    kernels().pack(letters.data(), bases);
    for (std::size_t round = 0; round < rounds(2000); ++round) {
        const auto begin = static_cast<std::uint32_t>(random.between(0, 2000));
        const auto end = static_cast<std::uint32_t>(random.between(begin, 2000));
        std::array<std::uint64_t, 4> expected{};
        for (std::size_t base = 0; base < 4; ++base)
            expected[base] = std::count(&letters[begin], &letters[end], base_letters[base]);
        ASSERT_EQ(kernels().count_each_base(bases, {begin, end}), expected) << begin << " " << end;
    }
}

TEST_P(KernelsTest, LineEndsAreDroppedAtEveryOffsetAndLength) {
    Random random(1);
    for (std::size_t round = 0; round < rounds(3000); ++round) {
        const std::size_t size = round % 300;
        const std::size_t line = random.between(1, 90);
        std::string text;
        while (text.size() < size + kernel_overrun)
            text += random.one_in(line) ? (random.one_in(3) ? "\r\n" : "\n") : random.letters(1, "ACGTn");
        std::string copy(text.size(), '?');
        const CopiedLetters copied = kernels().copy_fasta_lines({text.data(), size}, copy.data());
        // It may leave a CR whose LF it cannot see to the parser.
        ASSERT_TRUE(copied.consumed == size || text[copied.consumed] == '\r');
        std::string expected = text.substr(0, copied.consumed);
        ASSERT_FALSE(expected.ends_with('\r'));
        ASSERT_EQ(copied.lines, std::erase(expected, '\n'));
        std::erase(expected, '\r');
        ASSERT_EQ(copy.substr(0, copied.written), expected);
    }
}

}  // namespace
}  // namespace zedmer::testing
