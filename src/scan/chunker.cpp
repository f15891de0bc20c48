#include "scan/chunker.hpp"

namespace zedmer {
namespace {

constexpr std::size_t most_segments = 4096;
constexpr std::size_t most_name_bytes = 1 << 19;

std::uint64_t minus_or_zero(std::uint64_t a, std::uint64_t b) {
    return a - std::min(a, b);
}

}  // namespace

Chunker::Chunker(const ChunkSettings& settings, Scope scope)
    : settings_(settings),
      scope_(std::move(scope)),
      // Context is searched twice, so it stays a minor share of a chunk.
      new_bases_a_chunk_(
          std::max<std::size_t>(settings.chunk_size, 2 * (settings.context_after() + settings.flank))),
      chunk_(std::make_unique<Chunk>(settings.with_mask)),
      head_(settings.with_mask) {}

void Chunker::add(const RecordBlock& records) {
    source_ = &records.bases;
    const bool is_simple = scope_.is_everything() && !settings_.circular;
    for (const RecordPiece& piece : records.pieces) {
        if (is_simple && piece.opens && piece.closes) {
            add_whole_record(piece);
            continue;
        }
        if (piece.opens) open_record(piece.name);
        add_bases(piece);
        if (piece.closes) close_record(position_);
    }
    make_queued_copy();
}

// What the general path does for a read, without its bookkeeping.
void Chunker::add_whole_record(const RecordPiece& piece) {
    const Range all{size(), size() + piece.length};
    queue_copy(piece.offset, piece.length);
    const std::uint64_t origin = std::uint64_t{0} - all.begin;
    chunk_->segments.push_back(
        {record_++, origin, piece.length, chunk_->add_name(piece.name), all, all, all.end, true});
    if (is_full()) cut();
}

void Chunker::open_record(std::string_view name) {
    is_open_ = true;
    name_ = name;
    name_in_chunk_.reset();
    windows_ = scope_.open(name);
    find_needed_bases();
    run_ = {0, 0};
    run_offset_ = size();
    owned_until_ = 0;
    head_.resize(0);
}

void Chunker::find_needed_bases() {
    needed_.clear();
    next_needed_ = 0;
    if (settings_.circular && !windows_.empty()) {
        const std::uint64_t held = settings_.holds_rings() ? settings_.longest_held_ring : 0;
        needed_.push_back({0, std::max(held, settings_.context_after())});
    }
    for (const Window& window : windows_) {
        const Interval around{minus_or_zero(window.starts.begin, settings_.flank),
                              window.starts.end + settings_.context_after()};
        if (!needed_.empty() && around.begin <= needed_.back().end) {
            needed_.back().end = std::max(needed_.back().end, around.end);
        } else {
            needed_.push_back(around);
        }
    }
}

void Chunker::add_bases(const RecordPiece& piece) {
    position_ = piece.position + piece.length;
    for (; next_needed_ < needed_.size(); ++next_needed_) {
        const Interval needed = needed_[next_needed_];
        const Interval kept{std::max(needed.begin, piece.position), std::min(needed.end, position_)};
        if (kept.begin < kept.end) keep_bases(piece.offset + (kept.begin - piece.position), kept);
        if (needed.end > position_) break;
    }
}

void Chunker::keep_bases(std::uint32_t offset, Interval positions) {
    if (settings_.circular && positions.begin < settings_.context_after()) {
        head_.append(*source_, offset, std::min(positions.end, settings_.context_after()) - positions.begin);
    }
    if (positions.begin != run_.end) {
        add_segments(run_.end);
        run_ = {positions.begin, positions.begin};
        run_offset_ = size();
    }
    while (run_.end < positions.end) {
        const bool is_held =
            settings_.holds_rings() && run_.begin == 0 && run_.end <= settings_.longest_held_ring;
        if (is_full() && !is_held) cut();
        const std::uint64_t room = is_full() ? new_bases_a_chunk_ : carried_ + new_bases_a_chunk_ - size();
        const auto count = static_cast<std::uint32_t>(std::min(room, positions.end - run_.end));
        queue_copy(offset, count);
        offset += count;
        run_.end += count;
    }
}

void Chunker::close_record(std::uint64_t length) {
    const bool wraps = settings_.circular && run_.end == length && length > 0;
    if (wraps) {
        make_queued_copy();
        chunk_->bases.append(head_, 0, head_.size());
    }
    add_segments(run_.end, wraps ? length : 0);
    if (scope_.close(length)) {
        if (chunk_->segments.empty() || chunk_->segments.back().record != record_) {
            run_ = {length, length};
            run_offset_ = size();
            chunk_->segments.push_back(make_segment(run_));
        }
        chunk_->segments.back().closes = true;
        chunk_->segments.back().record_length = length;
    }
    ++record_;
    is_open_ = false;
    position_ = 0;
    if (is_full()) cut();
}

Segment Chunker::make_segment(Interval owned) {
    if (!name_in_chunk_) name_in_chunk_ = chunk_->add_name(name_);
    const std::uint64_t origin = run_.begin - run_offset_;
    const Range offsets{static_cast<std::uint32_t>(owned.begin - origin),
                        static_cast<std::uint32_t>(owned.end - origin)};
    return {record_, origin, 0, *name_in_chunk_, {run_offset_, size()}, offsets, size()};
}

// Makes segments of the windows' starts below `horizon`.
void Chunker::add_segments(std::uint64_t horizon, std::uint64_t ring_length) {
    for (; !windows_.empty(); windows_ = windows_.subspan(1)) {
        const Window& window = windows_.front();
        const Interval owned{std::max(window.starts.begin, owned_until_),
                             std::min(window.starts.end, horizon)};
        if (owned.begin < owned.end) {
            Segment segment = make_segment(owned);
            const bool reaches_origin = ring_length > 0 && window.hit_limit >= ring_length;
            // A region may also end above the ring's length, as a hit over the origin does.
            const std::uint64_t stated = window.hit_limit == Interval::unbounded ? 0 : window.hit_limit;
            const std::uint64_t limit =
                reaches_origin ? std::max(stated, ring_length + scope_.wrap_limit()) : window.hit_limit;
            segment.hit_limit = std::min<std::uint64_t>(size(), limit - segment.origin);
            segment.record_length = ring_length;
            segment.is_ring_end = ring_length > 0;
            segment.is_whole_ring =
                segment.is_ring_end && settings_.holds_rings() && ring_length <= settings_.longest_held_ring;
            chunk_->segments.push_back(segment);
            owned_until_ = owned.end;
        }
        if (window.starts.end > horizon) break;
    }
}

bool Chunker::is_full() const {
    return size() >= carried_ + new_bases_a_chunk_ || chunk_->segments.size() >= most_segments ||
           chunk_->names.size() >= most_name_bytes;
}

// Starts too near the end of the bases so far are left to the next chunk, which takes those bases over.
void Chunker::cut() {
    make_queued_copy();
    auto next = std::make_unique<Chunk>(settings_.with_mask);
    next->bases.reserve(std::min<std::size_t>(size(), 2 * new_bases_a_chunk_));
    next->segments.reserve(chunk_->segments.size());
    if (is_open_) {
        const std::uint64_t horizon =
            std::max(run_.begin, minus_or_zero(run_.end, settings_.context_after()));
        add_segments(horizon);
        const std::uint64_t first_carried = std::max(run_.begin, minus_or_zero(horizon, settings_.flank));
        next->bases.append(chunk_->bases, run_offset_ + (first_carried - run_.begin),
                           run_.end - first_carried);
        run_.begin = first_carried;
        run_offset_ = 0;
        name_in_chunk_.reset();
    }
    carried_ = static_cast<std::uint32_t>(next->bases.size());
    chunk_.swap(next);
    if (!next->segments.empty()) finished.push_back(std::move(next));
}

void Chunker::flush() {
    if (is_open_ || !chunk_->segments.empty()) cut();
}

bool Chunker::has_all() const {
    // A held ring's hits wait for its end.
    const bool has_context = !is_open_ || (next_needed_ == needed_.size() && !settings_.holds_rings());
    return has_context && scope_.is_past(position_);
}

void Chunker::queue_copy(std::uint32_t offset, std::uint32_t count) {
    if (offset != queued_.end) {
        make_queued_copy();
        queued_ = {offset, offset};
    }
    queued_.end += count;
}

void Chunker::make_queued_copy() {
    if (queued_.size() > 0) chunk_->bases.append(*source_, queued_.begin, queued_.size());
    queued_.begin = queued_.end;
}

}  // namespace zedmer
