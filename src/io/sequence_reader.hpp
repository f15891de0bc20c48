#pragma once

#include <atomic>
#include <deque>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "dna/interval.hpp"
#include "dna/packed_bases.hpp"
#include "io/byte_block.hpp"
#include "io/input_file.hpp"
#include "simd/kernels.hpp"
#include "zedmer/error.hpp"

namespace zedmer {

/// Consecutive bases of one record. A reader with an index leaves out what is not wanted, so the next
/// piece may start further on; the piece that closes a record ends at the record's length.
struct RecordPiece {
    std::string_view name;   ///< Only in the piece that opens the record.
    std::uint64_t position;  ///< In the record.
    std::uint32_t offset;    ///< In the block's bases.
    std::uint32_t length;
    bool opens;
    bool closes;
};

struct RecordBlock {
    explicit RecordBlock(bool with_mask) : bases(with_mask) {}

    PackedBases bases;
    std::vector<RecordPiece> pieces;
    std::deque<std::string> names;  ///< Those that do not stand in the ByteBlock.
    double share_read = 0;          ///< Of the file, if its size is known.

    void clear() {
        bases.resize(0);
        pieces.clear();
        names.clear();
    }
};

/// The sorted, disjoint stretches of the open record that are worth reading. A reader that can skip ends its
/// RecordBlock with the piece that opens a record, and asks this at the start of the next.
using WantedBases = std::function<std::vector<Interval>()>;

struct ReadSettings {
    const Kernels* kernels = nullptr;
    std::size_t block_size = 1 << 18;
    bool with_mask = false;
    WarningHandler warn = [](const std::string&) {};
    WantedBases wanted = {};  ///< Empty for all of them.
    const std::atomic<bool>* cancelled = nullptr;
};

/// Reads the records of one file in three steps, which may run on different threads at the same time.
/// Each throws IoError if the file is damaged.
class SequenceReader {
public:
    virtual ~SequenceReader() = default;

    /// In file order, until a block is_last.
    virtual void fetch(ByteBlock& block) = 0;

    /// In any order.
    virtual void complete(ByteBlock& block) const = 0;

    /// In file order. False if the same block has more to give. `records` may refer to `block`.
    virtual bool parse(const ByteBlock& block, RecordBlock& records) = 0;
};

/// Tells the format from the content, and uses an index where one helps and can be trusted.
std::unique_ptr<SequenceReader> open_sequences(const std::string& path, const ReadSettings& settings);
std::unique_ptr<SequenceReader> open_sequences(std::unique_ptr<InputFile> file, const ReadSettings& settings);

/// One record in memory. Any character but ACGTU takes a position, like N. `letters` must outlive the reader.
std::unique_ptr<SequenceReader> open_letters(std::string name, std::string_view letters,
                                             const ReadSettings& settings);

}  // namespace zedmer
