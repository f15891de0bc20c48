#include "output/bgzf_writer.hpp"

#include <htslib/bgzf.h>
#include <htslib/thread_pool.h>

#include <array>
#include <utility>

#include "zedmer/error.hpp"

namespace zedmer {

struct BgzfWriter::Block {
    std::string text;
    std::array<char, BGZF_MAX_BLOCK_SIZE> compressed;
    std::size_t compressed_size = 0;  ///< 0 if compressing failed.

    // An empty text gives the end marker.
    static void* compress(void* self) {
        constexpr int default_level = -1;
        Block& block = *static_cast<Block*>(self);
        std::size_t size = block.compressed.size();
        const bool fits = bgzf_compress(block.compressed.data(), &size, block.text.data(), block.text.size(),
                                        default_level) == 0;
        block.compressed_size = fits ? size : 0;
        return nullptr;
    }
};

BgzfWriter::BgzfWriter(const PendingFile& file, unsigned threads)
    : file_(file), filling_(std::make_unique<Block>()) {
    // If the threads cannot be had, the file is compressed without them.
    if (threads > 0) pool_ = hts_tpool_init(static_cast<int>(threads));
    if (pool_ != nullptr) queue_ = hts_tpool_process_init(pool_, static_cast<int>(4 * threads + 2), 0);
    if (queue_ != nullptr) most_in_flight_ = 4 * std::size_t{threads};
}

BgzfWriter::~BgzfWriter() {
    if (queue_ != nullptr) hts_tpool_process_destroy(queue_);
    if (pool_ != nullptr) hts_tpool_destroy(pool_);
}

// Blocks end after a fixed number of bytes, so the file does not depend on how the text arrived.
void BgzfWriter::write(std::string_view text) {
    while (!text.empty()) {
        const std::string_view part = text.substr(0, BGZF_BLOCK_SIZE - filling_->text.size());
        filling_->text += part;
        text.remove_prefix(part.size());
        if (filling_->text.size() == BGZF_BLOCK_SIZE) send_block();
    }
}

void BgzfWriter::finish() {
    if (!filling_->text.empty()) send_block();
    send_block();
    while (!in_flight_.empty()) write_oldest();
}

void BgzfWriter::send_block() {
    Block* const block = in_flight_.emplace_back(std::exchange(filling_, std::make_unique<Block>())).get();
    if (queue_ == nullptr) {
        Block::compress(block);
    } else if (hts_tpool_dispatch(pool_, queue_, Block::compress, block) != 0) {
        throw std::bad_alloc();
    }
    if (in_flight_.size() > most_in_flight_) write_oldest();
}

void BgzfWriter::write_oldest() {
    hts_tpool_result* const result = queue_ == nullptr ? nullptr : hts_tpool_next_result_wait(queue_);
    hts_tpool_delete_result(result, 0);
    const Block& block = *in_flight_.front();
    if ((queue_ != nullptr && result == nullptr) || block.compressed_size == 0)
        throw IoError(file_.name() + ": compressing failed");
    file_.write({block.compressed.data(), block.compressed_size});
    in_flight_.pop_front();
}

}  // namespace zedmer
