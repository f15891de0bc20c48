#pragma once

#include <optional>

#include "io/hts_handles.hpp"
#include "io/input_file.hpp"
#include "support/buffer.hpp"
#include "zedmer/error.hpp"

namespace zedmer {

/// A plain or BGZF FASTA file with the .fai (and .gzi) that samtools faidx made for it.
class IndexedFasta {
public:
    struct Entry {
        std::string name;
        std::uint64_t length, offset, line_bases, line_bytes;

        /// Where a base of this record stands in the text.
        std::uint64_t offset_of(std::uint64_t position) const {
            return offset + position / line_bases * line_bytes + position % line_bases;
        }
        std::uint64_t offset_after(std::uint64_t count) const {
            return count == 0 ? offset : offset_of(count - 1) + 1;
        }
    };

    /// Null if there is no index. One that is older than the file, or does not account for all of it, is not
    /// used either, with a warning. Nothing is ever written.
    static std::unique_ptr<IndexedFasta> open(const std::string& path, bool is_compressed,
                                              const WarningHandler& warn);

    const std::string& path() const { return file_->name(); }
    const std::vector<Entry>& entries() const { return entries_; }

    /// Fewer bytes only where the text ends. The result lasts until the next call, and has slack behind it.
    std::string_view text_at(std::uint64_t offset, std::size_t count);

private:
    struct Block {
        std::uint64_t file_offset, text_offset;
    };

    bool open_bgzf();
    std::size_t read_bgzf(std::uint64_t offset, std::span<char> into);
    bool load_entries();
    bool describes_file();

    std::unique_ptr<InputFile> file_;
    BgzfFile bgzf_;
    std::vector<Block> blocks_;
    std::uint64_t bgzf_offset_ = 0;  ///< In the text.
    std::vector<Entry> entries_;
    Buffer text_;
};

}  // namespace zedmer
