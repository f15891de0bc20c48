#include "io/two_bit_reader.hpp"

#include <array>

#include "io/codec.hpp"
#include "io/indexed_reader.hpp"
#include "support/text.hpp"

namespace zedmer {
namespace {

constexpr std::string_view little_endian_signature = "\x43\x27\x41\x1a";
constexpr std::string_view big_endian_signature = "\x1a\x41\x27\x43";

// A byte holds four bases, the first in its top bits, with T, C, A, G as 0 to 3. This gives their four
// bits of the low plane, and above them those of the high plane.
constexpr auto planes_of_byte = [] {
    constexpr std::array<unsigned, 4> code_of{3, 1, 0, 2};
    std::array<std::uint64_t, 256> planes{};
    for (unsigned byte = 0; byte < 256; ++byte) {
        for (unsigned i = 0; i < 4; ++i) {
            const std::uint64_t code = code_of[byte >> (6 - 2 * i) & 3];
            planes[byte] |= ((code & 1) | (code >> 1) << 32) << i;
        }
    }
    return planes;
}();

/// Reads a file's fields in order, and never past its end.
class FieldCursor {
public:
    FieldCursor(const InputFile& file, bool is_big_endian)
        : file_(file), size_(*file.size()), is_big_endian_(is_big_endian) {}

    std::uint64_t offset() const { return offset_; }
    void seek(std::uint64_t offset) { offset_ = offset; }

    void require(std::uint64_t count) const {
        if (offset_ > size_ || count > size_ - offset_) {
            throw IoError(
                file_.name() +
                ": the .2bit file is cut short (truncated) or corrupt: it claims more data than it holds");
        }
    }

    std::string_view bytes(std::size_t count) {
        constexpr std::size_t least_read = 4096;
        require(count);
        if (offset_ < held_offset_ || offset_ + count > held_offset_ + held_.size()) {
            const std::size_t size = std::min<std::uint64_t>(std::max(count, least_read), size_ - offset_);
            held_.clear();
            file_.read_at(held_offset_ = offset_, {held_.room_for(size), size});
            held_.grow(size);
        }
        return held_.view().substr(std::exchange(offset_, offset_ + count) - held_offset_, count);
    }

    std::uint64_t number(std::size_t width = 4) {
        const std::uint64_t value = little_endian(bytes(width));
        return is_big_endian_ ? __builtin_bswap64(value) >> (64 - 8 * width) : value;
    }

private:
    const InputFile& file_;
    std::uint64_t size_;
    bool is_big_endian_;
    std::uint64_t offset_ = 0;
    Buffer held_;
    std::uint64_t held_offset_ = 0;
};

/// A record's N blocks or mask blocks.
struct BlockList {
    std::vector<Range> blocks;
    std::size_t next = 0;

    /// Sets the plane, which starts at the stretch's first base, to `value` inside the blocks only.
    void paint(Interval stretch, Word* plane, bool value) {
        fill_bits(plane, 0, stretch.end - stretch.begin, !value);
        while (next < blocks.size() && blocks[next].end <= stretch.begin) ++next;
        for (std::size_t i = next; i < blocks.size() && blocks[i].begin < stretch.end; ++i) {
            fill_bits(plane, std::max<std::uint64_t>(blocks[i].begin, stretch.begin) - stretch.begin,
                      std::min<std::uint64_t>(blocks[i].end, stretch.end) - stretch.begin, value);
        }
    }
};

class TwoBitReader : public IndexedReader {
public:
    TwoBitReader(std::shared_ptr<const InputFile> file, bool is_big_endian, const ReadSettings& read_settings)
        : IndexedReader(file->name(), read_settings),
          file_(std::move(file)),
          index_(*file_, is_big_endian),
          data_(*file_, is_big_endian) {
        index_.seek(4);
        const std::uint64_t version = index_.number();
        if (version > 1) fail("its version is " + std::to_string(version) + ", and only 0 and 1 exist");
        offset_width_ = version == 0 ? 4 : 8;
        records_left_ = index_.number();
        index_.number();
        index_.require(records_left_ * (1 + offset_width_));
    }

private:
    [[noreturn]] void fail(const std::string& why) const {
        throw IoError(file_->name() + ": the .2bit file is corrupt: " + why);
    }

    std::optional<Record> next_record() override {
        if (records_left_ == 0) return std::nullopt;
        --records_left_;
        name_ = index_.bytes(index_.number(1));
        const std::uint64_t offset = index_.number(offset_width_);
        if (offset < index_.offset()) fail("record " + in_quotes(name_) + " lies inside the index");
        data_.seek(offset);
        length_ = data_.number();
        block_lists_offset_ = data_.offset();
        for (int list = 0; list < 2; ++list) {
            const std::uint64_t count = data_.number();
            data_.seek(data_.offset() + 8 * count);
        }
        data_.number();
        bases_offset_ = data_.offset();
        data_.require((length_ + 3) / 4);
        has_blocks_ = false;
        return Record{name_, length_};
    }

    void read_blocks(BlockList& list) {
        const std::uint64_t count = data_.number();
        if (count > length_) fail("record " + in_quotes(name_) + " has more blocks than bases");
        list.blocks.resize(count);
        list.next = 0;
        for (Range& block : list.blocks) block.begin = static_cast<std::uint32_t>(data_.number());
        for (Range& block : list.blocks) {
            const std::uint64_t end = block.begin + data_.number();
            if (end > length_) fail("a block of record " + in_quotes(name_) + " lies outside it");
            block.end = static_cast<std::uint32_t>(end);
        }
        // In order and without overlaps, so that painting a stretch looks only at its own blocks.
        std::erase_if(list.blocks, [](Range block) { return block.size() == 0; });
        std::sort(list.blocks.begin(), list.blocks.end(), [](Range a, Range b) { return a.begin < b.begin; });
        std::uint32_t reached = 0;
        for (Range& block : list.blocks) {
            block.begin = std::max(block.begin, reached);
            reached = block.end = std::max(block.end, reached);
        }
    }

    void read_bases(Interval stretch, PackedBases& bases) override {
        if (!std::exchange(has_blocks_, true)) {
            data_.seek(block_lists_offset_);
            read_blocks(unknown_);
            if (bases.with_mask()) read_blocks(masked_);
        }
        data_.seek(bases_offset_ + stretch.begin / 4);
        const std::string_view bytes = data_.bytes((stretch.end + 3) / 4 - stretch.begin / 4);
        from_byte_start_.resize(bytes.size() * 4);
        const auto* in = reinterpret_cast<const unsigned char*>(bytes.data());
        for (std::size_t word = 0; word < words_for(bytes.size() * 4); ++word, in += 16) {
            std::array<std::uint64_t, 2> halves{};  // The last word reads into the buffer's slack.
            for (unsigned i = 0; i < 16; ++i) halves[i / 8] |= planes_of_byte[in[i]] << 4 * (i % 8);
            from_byte_start_.low()[word] = (halves[0] & low_bits(32)) | halves[1] << 32;
            from_byte_start_.high()[word] = halves[0] >> 32 | (halves[1] & ~low_bits(32));
        }
        bases.resize(0);
        bases.append(from_byte_start_, stretch.begin % 4, stretch.end - stretch.begin);
        unknown_.paint(stretch, bases.valid(), false);
        if (bases.with_mask()) masked_.paint(stretch, bases.masked(), true);
    }

    double share_before(std::uint64_t position) const override {
        const std::uint64_t offset = bases_offset_ + position / 4;
        return static_cast<double>(offset) / static_cast<double>(*file_->size());
    }

    std::shared_ptr<const InputFile> file_;
    FieldCursor index_, data_;
    std::size_t offset_width_ = 4;
    std::uint64_t records_left_ = 0;

    std::string name_;
    std::uint64_t length_ = 0;
    std::uint64_t block_lists_offset_ = 0;
    std::uint64_t bases_offset_ = 0;
    bool has_blocks_ = false;
    BlockList unknown_, masked_;
    PackedBases from_byte_start_{settings().with_mask};
};

}  // namespace

bool is_two_bit(std::string_view head) {
    return head.starts_with(little_endian_signature) || head.starts_with(big_endian_signature);
}

std::unique_ptr<SequenceReader> make_two_bit_reader(std::shared_ptr<const InputFile> file,
                                                    const ReadSettings& settings) {
    const bool is_big_endian = FieldCursor(*file, false).bytes(4) == big_endian_signature;
    return std::make_unique<TwoBitReader>(std::move(file), is_big_endian, settings);
}

}  // namespace zedmer
