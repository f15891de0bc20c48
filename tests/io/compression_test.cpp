#include <bzlib.h>
#include <gmock/gmock.h>
#include <htslib/bgzf.h>
#include <lzma.h>
#include <zlib.h>
#include <zstd.h>

#include "support/memory_input.hpp"
#include "support/scanning.hpp"

namespace zedmer::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

// Gives `fill` room and its size, and takes back the size used.
template <class Fill>
std::string compressed_by(const std::string& text, Fill fill) {
    std::string bytes(text.size() * 2 + 1000, '\0');
    bytes.resize(fill(reinterpret_cast<std::uint8_t*>(bytes.data()), bytes.size()));
    return bytes;
}

std::string as_gzip(const std::string& text) {
    return compressed_by(text, [&](std::uint8_t* out, std::size_t room) {
        std::string input = text, label = "a name or comment";
        z_stream stream{};
        gz_header header{};
        header.name = header.comment = header.extra = reinterpret_cast<Bytef*>(label.data());
        header.extra_len = 6;
        header.hcrc = 1;
        deflateInit2(&stream, 6, Z_DEFLATED, 31, 8, Z_DEFAULT_STRATEGY);
        deflateSetHeader(&stream, &header);
        stream.next_in = reinterpret_cast<Bytef*>(input.data());
        stream.avail_in = input.size();
        stream.next_out = out;
        stream.avail_out = room;
        deflate(&stream, Z_FINISH);
        deflateEnd(&stream);
        return stream.total_out;
    });
}

std::string as_bgzf(const std::string& text) {
    const auto block_of = [](const std::string& part) {
        return compressed_by(part, [&](std::uint8_t* out, std::size_t size) {
            return bgzf_compress(out, &size, part.data(), part.size(), -1) == 0 ? size : 0;
        });
    };
    std::string bytes;
    for (std::size_t i = 0; i < text.size(); i += 300) bytes += block_of(text.substr(i, 300));
    return bytes + block_of("");
}

std::string as_bzip2(const std::string& text) {
    return compressed_by(text, [&](std::uint8_t* out, unsigned size) {
        std::string input = text;
        BZ2_bzBuffToBuffCompress(reinterpret_cast<char*>(out), &size, input.data(), input.size(), 1, 0, 0);
        return size;
    });
}

std::string as_xz(const std::string& text) {
    return compressed_by(text, [&](std::uint8_t* out, std::size_t room) {
        std::size_t size = 0;
        const auto* in = reinterpret_cast<const std::uint8_t*>(text.data());
        return lzma_easy_buffer_encode(0, LZMA_CHECK_CRC64, nullptr, in, text.size(), out, &size, room) ==
                       LZMA_OK
                   ? size
                   : 0;
    });
}

std::string as_zstd(const std::string& text) {
    return compressed_by(text, [&](std::uint8_t* out, std::size_t room) {
        const std::unique_ptr<ZSTD_CCtx, decltype(&ZSTD_freeCCtx)> context(ZSTD_createCCtx(), ZSTD_freeCCtx);
        ZSTD_CCtx_setParameter(context.get(), ZSTD_c_checksumFlag, 1);
        return ZSTD_compress2(context.get(), out, room, text.data(), text.size());
    });
}

class Compression : public ::testing::TestWithParam<std::string> {
protected:
    static std::string compress(const std::string& plain, const std::string& codec = GetParam()) {
        return (codec == "gzip"    ? as_gzip
                : codec == "bgzf"  ? as_bgzf
                : codec == "bzip2" ? as_bzip2
                : codec == "xz"    ? as_xz
                                   : as_zstd)(plain);
    }

    const std::string text = ">first\n" + Random(1).letters(700) + "\n>second\nGAATTC\n";
    const std::string one = compress(text);
    const std::string two = one + one;
};

const std::vector<std::string> codec_names{"gzip", "bgzf", "bzip2", "xz", "zstd"};
INSTANTIATE_TEST_SUITE_P(Codecs, Compression, ::testing::ValuesIn(codec_names),
                         [](const auto& codec) { return codec.param; });

TEST_P(Compression, StreamsOfAnyCodecsFollowEachOther) {
    for (const std::string& other : codec_names) {
        const std::string file = one + compress("") + compress(text, other) + one;
        for (std::size_t size = 1; size < 3000; size = size * 3 / 2 + 1) {
            std::string warnings;
            ASSERT_EQ(read_records(file, {.block_size = size, .pipe_size = size % 3}, &warnings),
                      read_records(text + text + text))
                << other << size;
            ASSERT_EQ(warnings, "");
        }
    }
    EXPECT_EQ(read_records(compress("")), "");
}

TEST_P(Compression, ALargeStreamIsReadWhole) {
    const std::string large = ">large\n" + Random(2).genome(400'000);
    EXPECT_EQ(read_records(compress(large), {.block_size = 70'000}), read_records(large));
}

TEST_P(Compression, ACutAtAnyByteIsRefused) {
    for (std::size_t size = 1; size < two.size(); ++size) {
        if (size == one.size()) continue;
        for (const std::size_t pipe_size : {0, 7})
            ASSERT_THROW(read_records(two.substr(0, size), {.pipe_size = pipe_size}), IoError) << size;
    }
    EXPECT_THAT([&] { read_records(two.substr(0, two.size() - 5)); },
                ThrowsMessage<IoError>(HasSubstr("cut short")));
}

TEST_P(Compression, AChangedByteIsRefusedOrHarmless) {
    const std::string expected = read_records(text + text);
    std::size_t refused = 0;
    for (std::size_t at = 0; at < two.size(); ++at) {
        for (const int bits : {0x01, 0x10, 0xff}) {
            std::string damaged = two;
            damaged[at] = static_cast<char>(damaged[at] ^ bits);
            try {
                ASSERT_EQ(read_records(damaged), expected) << at << " " << bits;
            } catch (const IoError&) {
                ++refused;
            }
        }
    }
    EXPECT_GT(refused, two.size() * 2);
}

TEST_P(Compression, StrayBytesWarnUnlessTheyHideData) {
    for (const std::string& stray : {std::string("x"), std::string("left over"), std::string(5001, '\0')}) {
        std::string warnings;
        EXPECT_EQ(read_records(one + stray, {}, &warnings), read_records(text));
        EXPECT_THAT(warnings, HasSubstr("stray bytes"));
    }
    EXPECT_THAT([&] { read_records(one + std::string(5001, 'x') + one); },
                ThrowsMessage<IoError>(HasSubstr("corrupt")));
    EXPECT_THAT([&] { read_records(one + text); }, ThrowsMessage<IoError>(HasSubstr("uncompressed records")));
    EXPECT_THAT([&] { read_records(one + "\n; note\n" + text); },
                ThrowsMessage<IoError>(HasSubstr("uncompressed records")));
    EXPECT_THAT([&] { read_records(compress(one)); }, ThrowsMessage<IoError>(HasSubstr("compressed twice")));
}

TEST(Gzip, TheHeadersChecksumIsChecked) {
    std::string file = as_gzip(">a\nACGT\n");
    file[file.find("comment")] = 'C';
    EXPECT_THAT([&] { read_records(file); }, ThrowsMessage<IoError>(HasSubstr("corrupt")));
}

TEST(Bgzf, TheEndMarkerIsRequired) {
    const std::string whole = as_bgzf(">a\nACGT\n");
    for (const std::string& following : {std::string(), as_gzip(">b\nACGT\n")}) {
        EXPECT_THAT([&] { read_records(whole.substr(0, whole.size() - 28) + following); },
                    ThrowsMessage<IoError>(HasSubstr("end-of-file marker")));
    }
}

}  // namespace
}  // namespace zedmer::testing
