#pragma once

#include "scan/chunker.hpp"

namespace zedmer {

/// One input of a run.
struct Input {
    std::string name;
    std::optional<std::uint64_t> size;  ///< As stored, for progress.
    std::function<std::unique_ptr<SequenceReader>(const ReadSettings&)> open;
};

/// Throws IoError, before anything is scanned, if one of the files cannot be read.
std::vector<Input> inputs_from_paths(const std::vector<std::string>& paths);

/// The inputs of a run, one after another, as chunks. Its three steps are those of a SequenceReader.
class Feed {
public:
    struct Block {
        ByteBlock bytes;
        std::shared_ptr<SequenceReader> reader;
        std::size_t input = 0;
    };

    Feed(const std::vector<Input>& inputs, ReadSettings read_settings, const ChunkSettings& chunk_settings,
         const Scope& scope);

    /// False if this is the last block of all.
    bool fetch(Block& block);

    enum class Parsed { partly, wholly, enough };

    /// Adds the chunks that the block finishes. After `enough`, the run needs no more input.
    Parsed parse(const Block& block, std::vector<std::unique_ptr<Chunk>>& chunks);

    /// Makes a fetch() that waits on a silent pipe give up.
    void cancel() { cancelled_ = true; }

    const Scope& scope() const { return chunker_.scope(); }

private:
    std::optional<double> progress(std::size_t input) const;

    const std::vector<Input>& inputs_;
    ReadSettings read_settings_;
    std::atomic<bool> cancelled_ = false;
    std::size_t next_input_ = 0;
    std::shared_ptr<SequenceReader> reader_;
    RecordBlock records_;
    Chunker chunker_;
    std::vector<double> bytes_before_{0};  ///< For each input and after the last; empty if a size is unknown.
};

}  // namespace zedmer
