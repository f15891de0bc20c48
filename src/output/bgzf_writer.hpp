#pragma once

#include <deque>
#include <memory>

#include "output/pending_file.hpp"

struct hts_tpool;
struct hts_tpool_process;

namespace zedmer {

/// Compresses blocks with htslib, on its thread pool, and writes them from the calling thread.
///
/// bgzf_write() is not used because its threads lose the cause of a failed write, and because bgzf_close()
/// would put the end marker on the output of a failed run, which a reader on a FIFO would take for whole.
class BgzfWriter {
public:
    BgzfWriter(const PendingFile& file, unsigned threads);
    BgzfWriter(const BgzfWriter&) = delete;
    BgzfWriter& operator=(const BgzfWriter&) = delete;
    ~BgzfWriter();

    void write(std::string_view text);
    void finish();

private:
    struct Block;

    void send_block();
    void write_oldest();

    const PendingFile& file_;
    std::size_t most_in_flight_ = 0;
    hts_tpool* pool_ = nullptr;
    hts_tpool_process* queue_ = nullptr;
    std::unique_ptr<Block> filling_;
    std::deque<std::unique_ptr<Block>> in_flight_;
};

}  // namespace zedmer
