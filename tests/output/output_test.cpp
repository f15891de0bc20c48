#include <csignal>

#include "output/pending_file.hpp"
#include "output/row_text.hpp"
#include "support/scanning.hpp"
#include "support/scratch_folder.hpp"
#include "support/shared_data.hpp"

namespace zedmer::testing {
namespace {

TEST(RowText, NumbersOfEveryLengthAreWrittenRight) {
    std::vector<std::uint64_t> numbers{UINT64_MAX};
    Random random(1);
    for (std::uint64_t power = 1, digits = 0; digits < 19; power *= 10, ++digits) {
        numbers.insert(numbers.end(), {power - 1, power, power + 1});
        for (int i = 0; i < 2000; ++i) numbers.push_back(random.between(0, power));
    }
    for (std::uint64_t i = 0; i < 10'000; ++i) numbers.push_back(i * 10'001);
    for (const std::uint64_t number : numbers) {
        std::array<char, 64> text{};
        ASSERT_EQ(std::string(text.data(), put_number(text.data(), number)), std::to_string(number));
    }
}

// Network file systems have no nameless files, so both ways of hiding must work.
TEST(PendingFile, ReplacesAnOlderFileOnlyWhenPublished) {
    for (const auto hiding : {PendingFile::Hiding::nameless_if_possible, PendingFile::Hiding::hidden_name}) {
        const ScratchFolder folder;
        const std::string path = folder.write("hits.bed", "older");
        for (const bool succeeds : {false, true}) {
            {
                PendingFile file(path, hiding);
                file.write("newer");
                EXPECT_EQ(read_bytes(file.current_path()), "newer");
                file.seal();
                EXPECT_EQ(read_bytes(path), "older");
                if (succeeds) file.publish();
            }
            EXPECT_EQ(read_bytes(path), succeeds ? "newer" : "older");
            EXPECT_EQ(folder.file_count(), 1);
        }
    }
}

TEST(PendingFileDeathTest, ASignalRemovesAHiddenFile) {
    const ScratchFolder folder;
    const auto write_until_ended = [&] {
        const PendingFile file(folder.path / "hits.bed", PendingFile::Hiding::hidden_name);
        if (folder.file_count() == 1) std::raise(SIGTERM);
    };
    EXPECT_EXIT(write_until_ended(), ::testing::KilledBySignal(SIGTERM), "");
    EXPECT_EQ(folder.file_count(), 0);
}

}  // namespace
}  // namespace zedmer::testing
