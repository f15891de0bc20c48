#include "io/compressed_streams.hpp"

#include "dna/alphabet.hpp"
#include "io/text_decoder.hpp"
#include "support/text.hpp"

namespace zedmer {
namespace {

constexpr std::size_t gzip_trailer_size = 8;
constexpr std::size_t longest_gzip_header = 1 << 20;
constexpr std::size_t largest_bgzf_block = 1 << 16;
constexpr std::string_view fetch_again = "; download or copy the file again";

// A header at the start of a line, with bases on the next.
bool holds_record(std::string_view bytes) {
    const std::vector<std::string_view> lines = split(bytes, '\n');
    return std::adjacent_find(lines.begin(), lines.end(), [](std::string_view header, std::string_view next) {
               const std::string_view letters = trim(next.substr(0, 16));
               if (header.starts_with(utf8_byte_order_mark))
                   header.remove_prefix(utf8_byte_order_mark.size());
               return (header.starts_with('>') || header.starts_with('@')) && letters.size() >= 4 &&
                      std::all_of(letters.begin(), letters.end(), bases_of);
           }) != lines.end();
}

}  // namespace

void CompressedStreams::fetch(ByteBlock& block, std::size_t size) {
    deflated_size_ = 0;
    while (block.bytes.size() + deflated_size_ + block.deflated.size() < size) {
        const bool has_something = !block.bytes.empty() || !block.deflated.empty();
        if (has_something && input_.held().empty() && file_.is_stalled()) return;
        if (in_stream_) {
            continue_stream(block, size);
        } else if (!start_stream(block)) {
            return;
        }
    }
}

bool CompressedStreams::start_stream(ByteBlock& block) {
    constexpr std::string_view xz_padding("\0\0\0\0", 4);
    while (codec_ != nullptr && codec_->name == "xz" && input_.peek(4).starts_with(xz_padding))
        input_.consume(4);
    const Codec* const codec = codec_starting(input_.peek(codec_lookahead));
    if (codec == nullptr) {
        check_end();
        block.is_last = true;
        return false;
    }
    if (codec != codec_) decompressor_.reset();
    codec_ = codec;
    const GzipHeader header = codec->name == "gzip" ? peek_gzip_header() : GzipHeader{0, 0};
    if (!header.is_intact) fail_corrupt("gzip", input_.offset());
    if (header.bgzf_block_size != 0) {
        take_bgzf_block(block, header);
        return true;
    }
    require_bgzf_end();
    if (!block.deflated.empty()) return false;
    input_.consume(header.size);
    if (!decompressor_) decompressor_ = codec->make_decompressor();
    decompressor_->start();
    in_stream_ = true;
    return true;
}

GzipHeader CompressedStreams::peek_gzip_header() {
    for (std::size_t size = codec_lookahead; size <= longest_gzip_header; size = input_.held().size() + 1) {
        const std::string_view bytes = input_.peek(size);
        if (const auto header = parse_gzip_header(bytes)) return *header;
        if (bytes.size() < size) fail_cut();
    }
    fail_corrupt("gzip", input_.offset());
}

void CompressedStreams::take_bgzf_block(ByteBlock& block, GzipHeader header) {
    if (header.bgzf_block_size < header.size + gzip_trailer_size) fail_corrupt("BGZF", input_.offset());
    const std::string_view whole = input_.peek(header.bgzf_block_size).substr(0, header.bgzf_block_size);
    if (whole.size() < header.bgzf_block_size) fail_cut();
    const auto inflated_size = static_cast<std::uint32_t>(little_endian(whole.substr(whole.size() - 4)));
    if (inflated_size > largest_bgzf_block) fail_corrupt("BGZF", input_.offset());
    const std::string_view body = whole.substr(header.size);
    block.deflated.push_back({input_.offset(), static_cast<std::uint32_t>(body.size()), inflated_size});
    block.deflated_bytes.append(body);
    input_.consume(whole.size());
    deflated_size_ += inflated_size;
    needs_bgzf_end_ = inflated_size != 0;
}

void CompressedStreams::complete(ByteBlock& block) const {
    thread_local const std::unique_ptr<Decompressor> inflater = make_gzip_body_decompressor();
    std::string_view bodies = block.deflated_bytes.view();
    for (const ByteBlock::Deflated& part : block.deflated) {
        const std::size_t room = part.inflated_size + Buffer::slack;
        inflater->start();
        const auto step = inflater->step(bodies.substr(0, part.size), {block.bytes.room_for(room), room});
        if (step.status != Decompressor::Status::finished || step.consumed != part.size) {
            fail_corrupt("BGZF", part.file_offset);
        }
        block.bytes.grow(step.produced);
        bodies.remove_prefix(part.size);
    }
    block.deflated.clear();
}

void CompressedStreams::continue_stream(ByteBlock& block, std::size_t size) {
    const std::size_t room = size - block.bytes.size();
    const std::string_view in = input_.peek(1);
    const auto step = decompressor_->step(in, {block.bytes.room_for(room), room});
    if (step.status == Decompressor::Status::corrupt)
        fail_corrupt(codec_->name, input_.offset() + step.consumed);
    input_.consume(step.consumed);
    block.bytes.grow(step.produced);
    in_stream_ = step.status == Decompressor::Status::going;
    if (in_stream_ && step.consumed == 0 && step.produced == 0) {
        if (in.empty()) fail_cut();
        fail_corrupt(codec_->name, input_.offset());
    }
}

// Stray bytes at the end are harmless, unless they are a damaged stream or hide more data.
void CompressedStreams::check_end() {
    const std::uint64_t end = input_.offset();
    const std::string_view stray = input_.peek(4096);
    if (!stray.empty() && resembles_start(stray, *codec_)) {
        if (stray.size() < codec_->magic.size()) fail_cut();
        fail_corrupt(codec_->name, end);
    }
    if (needs_bgzf_end_ && !stray.empty()) fail_corrupt("BGZF", end);
    require_bgzf_end();
    if (stray.empty()) return;
    if (holds_record(stray)) {
        throw IoError(file_.name() + ": uncompressed records follow the compressed data at byte " +
                      std::to_string(end) + "; give the two parts as separate files");
    }
    while (input_.peek(codec_lookahead + 1).size() > codec_lookahead) {
        if (holds_stream_start(input_.held())) fail_corrupt(codec_->name, end);
        input_.consume(input_.held().size() - codec_lookahead);
    }
    input_.consume(input_.held().size());
    warn_(file_.name() + ": ignored " + std::to_string(input_.offset() - end) +
          " stray bytes after the last " + std::string(codec_->name) + " stream");
}

void CompressedStreams::require_bgzf_end() const {
    if (!needs_bgzf_end_) return;
    throw IoError(file_.name() +
                  ": the BGZF end-of-file marker is missing, so the file is cut short (truncated)" +
                  std::string(fetch_again));
}

void CompressedStreams::fail_cut() const {
    throw IoError(file_.name() + ": the " + std::string(codec_->name) + " data is cut short (truncated)" +
                  std::string(fetch_again));
}

void CompressedStreams::fail_corrupt(std::string_view codec, std::uint64_t offset) const {
    throw IoError(file_.name() + ": the " + std::string(codec) + " data is corrupt near byte " +
                  std::to_string(offset) + std::string(fetch_again));
}

}  // namespace zedmer
