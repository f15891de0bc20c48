#include <gmock/gmock.h>

#include "support/memory_input.hpp"
#include "support/scanning.hpp"

namespace zedmer::testing {
namespace {

std::string as_two_bit(const std::vector<Record>& records, bool big_endian, unsigned version) {
    const auto number = [&](std::uint64_t value, std::size_t width = 4) {
        std::string bytes;
        for (std::size_t i = 0; i < width; ++i)
            bytes += static_cast<char>(value >> 8 * (big_endian ? width - 1 - i : i));
        return bytes;
    };
    const auto blocks = [&](const std::string& letters, const char* members) {
        std::string starts, sizes;
        for (std::size_t at = 0, end = 0; (at = letters.find_first_of(members, end)) != std::string::npos;) {
            end = std::min(letters.size(), letters.find_first_not_of(members, at));
            starts += number(at);
            sizes += number(end - at);
        }
        return number(starts.size() / 4) + starts + sizes;
    };
    std::string index = number(0x1a412743) + number(version) + number(records.size()) + number(0);
    std::size_t index_size = index.size();
    for (const Record& record : records) index_size += record.name.size() + 5 + 4 * version;
    std::string data;
    for (const auto& [name, letters] : records) {
        index += static_cast<char>(name.size()) + name + number(index_size + data.size(), 4 + 4 * version);
        data += number(letters.size()) + blocks(letters, "Nn") + blocks(letters, "acgtn") + number(0);
        std::string packed((letters.size() + 3) / 4, '\0');
        for (std::size_t i = 0; i < letters.size(); ++i) {
            packed[i / 4] = static_cast<char>(
                packed[i / 4] | std::string_view("TCAGtcagNn").find(letters[i]) % 4 << (6 - i % 4 * 2));
        }
        data += packed;
    }
    return index + data;
}

TEST(TwoBit, EqualsItsFastaInEitherByteOrderAndVersion) {
    Random random(1);
    for (std::size_t round = 0; round < std::max<std::size_t>(8, rounds(200)); ++round) {
        std::vector<Record> records(random.between(0, 5));
        for (Record& record : records) {
            record.name = random.letters(random.between(1, 255));
            for (std::size_t runs = random.between(0, 8); runs > 0; --runs) {
                record.letters += random.letters(
                    random.between(1, 140), std::array{"ACGT", "acgt", "N", "ACgtNn"}[random.between(0, 3)]);
            }
        }
        const ReadingWay way{.block_size = random.between(1, 700), .pipe_size = round % 8 / 4 * 100};
        ASSERT_EQ(read_records(as_two_bit(records, round % 2 == 1, round / 2 % 2), way),
                  read_records(as_sequence_file(records, random)));
    }
}

TEST(TwoBit, CutsAndImpossibleSizesAreRefused) {
    const std::string whole = as_two_bit({{"a", "ACGTNNacgt"}, {"b", "GGGGG"}}, false, 0);
    for (std::size_t size = 1; size < whole.size(); ++size)
        ASSERT_THROW(read_records(whole.substr(0, size)), IoError) << size;
    // The version, the record count, an offset, a length, and the count, start and size of the N blocks.
    for (const std::size_t field : {4, 8, 18, 28, 32, 36, 40}) {
        const std::string damaged = std::string(whole).replace(field, 4, "\xf0\xff\xff\xff");
        EXPECT_THAT([&] { read_records(damaged); },
                    ::testing::ThrowsMessage<IoError>(::testing::HasSubstr("corrupt")))
            << field;
    }
}

}  // namespace
}  // namespace zedmer::testing
