#pragma once

#include <algorithm>
#include <cstring>

#include "io/sequence_reader.hpp"

namespace zedmer::testing {

/// Bytes as a regular file, or as a pipe that gives a few at a time.
class MemoryInput : public InputFile {
public:
    explicit MemoryInput(std::string bytes, std::size_t pipe_size = 0)
        : InputFile("memory"), bytes_(std::move(bytes)), pipe_size_(pipe_size) {}

    std::size_t read(std::span<char> into) override {
        const std::size_t count = bytes_.copy(
            into.data(), pipe_size_ > 0 ? std::min(pipe_size_, into.size()) : into.size(), offset_);
        offset_ += count;
        return count;
    }

    std::optional<std::uint64_t> size() const override {
        return pipe_size_ > 0 || bytes_.empty() ? std::nullopt : std::optional<std::uint64_t>(bytes_.size());
    }

    void read_at(std::uint64_t offset, std::span<char> into) const override {
        if (bytes_.copy(into.data(), into.size(), offset) != into.size())
            throw std::logic_error("read past the end");
    }

private:
    std::string bytes_;
    std::size_t pipe_size_;
    std::size_t offset_ = 0;
};

/// All records as ">NAME BASES " each, with N for whatever is no base and lower case kept.
inline std::string read_records(SequenceReader& reader) {
    std::string text;
    RecordBlock records(true);
    for (ByteBlock block; !block.is_last;) {
        reader.fetch(block);
        reader.complete(block);
        for (bool is_parsed = false; !is_parsed;) {
            is_parsed = reader.parse(block, records);
            for (const RecordPiece& piece : records.pieces) {
                if (piece.opens) text.append(">").append(piece.name) += ' ';
                for (std::size_t i = piece.offset; i < piece.offset + piece.length; ++i) {
                    const char letter = records.bases.is_valid(i) ? base_letters[records.bases.code(i)] : 'N';
                    text += static_cast<char>(records.bases.is_masked(i) ? letter | 0x20 : letter);
                }
                if (piece.closes) text += ' ';
            }
        }
    }
    return text;
}

struct ReadingWay {
    const Kernels* kernels = available_kernels().front();
    std::size_t block_size = 4096;
    std::size_t pipe_size = 0;
};

inline std::string read_records(const std::string& bytes, const ReadingWay& way = {},
                                std::string* warnings = nullptr) {
    const ReadSettings settings{way.kernels, way.block_size, true, [&](const std::string& warning) {
                                    if (warnings != nullptr) *warnings += warning + '\n';
                                }};
    return read_records(*open_sequences(std::make_unique<MemoryInput>(bytes, way.pipe_size), settings));
}

}  // namespace zedmer::testing
