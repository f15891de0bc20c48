#pragma once

#include <cstdint>
#include <vector>

#include "support/buffer.hpp"

namespace zedmer {

/// A stretch of a file's decompressed bytes. Fetching happens in file order and leaves undone what any
/// thread can do later: reading a plain file, or inflating BGZF blocks.
struct ByteBlock {
    struct Deflated {
        std::uint64_t file_offset;
        std::uint32_t size;
        std::uint32_t inflated_size;
    };

    Buffer bytes;
    bool is_last = false;
    bool ends_in_stream = false;  ///< The next block has to wait for this one's decompressor.
    std::uint64_t file_end = 0;   ///< How far into the file, as stored, this block reaches.

    std::size_t unread_size = 0;  ///< Of a plain file, up to file_end.
    std::vector<Deflated> deflated;
    Buffer deflated_bytes;

    bool is_complete() const { return unread_size == 0 && deflated.empty(); }

    void clear() {
        bytes.clear();
        is_last = ends_in_stream = false;
        unread_size = 0;
        deflated.clear();
        deflated_bytes.clear();
    }
};

}  // namespace zedmer
