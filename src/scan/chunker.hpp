#pragma once

#include <memory>

#include "io/sequence_reader.hpp"
#include "scan/chunk.hpp"
#include "scan/scope.hpp"

namespace zedmer {

struct ChunkSettings {
    std::size_t chunk_size = 1 << 18;
    std::uint32_t longest_span = 1;
    std::uint32_t flank = 0;
    bool circular = false;
    bool with_mask = false;

    /// A ring's first hits can show flanks from its end only if all of it is held until then.
    std::uint64_t longest_held_ring = 16'000'000;

    std::uint64_t context_after() const { return longest_span - 1 + flank; }
    bool holds_rings() const { return circular && flank > 0; }
};

/// Cuts the stream of records into chunks, and drops the bases that the run does not need.
class Chunker {
public:
    Chunker(const ChunkSettings& settings, Scope scope);

    void add(const RecordBlock& records);

    /// Ends the current chunk, as at the end of a file.
    void flush();

    /// The chunks that are ready. The caller takes them out.
    std::vector<std::unique_ptr<Chunk>> finished;

    /// Whether a shard has all that it needs; flush() then ends it.
    bool has_all() const;

    /// The bases that it takes to answer for the open record.
    const std::vector<Interval>& needed_bases() const { return needed_; }

    const Scope& scope() const { return scope_; }
    std::optional<double> share_done() const { return scope_.share_before(position_); }

private:
    void add_whole_record(const RecordPiece& piece);
    void open_record(std::string_view name);
    void find_needed_bases();
    void add_bases(const RecordPiece& piece);
    void keep_bases(std::uint32_t offset, Interval positions);
    void close_record(std::uint64_t length);

    void add_segments(std::uint64_t horizon, std::uint64_t ring_length = 0);
    Segment make_segment(Interval owned);
    bool is_full() const;
    void cut();

    /// Neighbouring copies from the current RecordBlock are joined, and made in one go.
    void queue_copy(std::uint32_t offset, std::uint32_t count);
    void make_queued_copy();
    std::uint32_t size() const { return static_cast<std::uint32_t>(chunk_->bases.size()) + queued_.size(); }

    ChunkSettings settings_;
    Scope scope_;
    std::size_t new_bases_a_chunk_;
    std::unique_ptr<Chunk> chunk_;
    std::uint32_t carried_ = 0;  ///< Bases that the chunk took over from the one before.
    const PackedBases* source_ = nullptr;
    Range queued_;

    // The open record.
    std::uint64_t record_ = 0;
    bool is_open_ = false;
    std::string name_;
    std::optional<Range> name_in_chunk_;
    std::uint64_t position_ = 0;
    std::span<const Window> windows_;  ///< Those not yet wholly in segments.
    std::vector<Interval> needed_;
    std::size_t next_needed_ = 0;
    Interval run_{0, 0};  ///< Its unbroken stretch of bases that the chunk ends with.
    std::uint32_t run_offset_ = 0;
    std::uint64_t owned_until_ = 0;
    PackedBases head_;
};

}  // namespace zedmer
