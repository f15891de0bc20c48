#pragma once

#include <unordered_set>

#include "output/pending_file.hpp"
#include "scan/batch.hpp"

namespace zedmer {

/// Watches the hits for what tabix cannot index, and at the end indexes the finished BGZF file.
class TabixIndex : public BatchConsumer {
public:
    enum class Layout { bed, bedgraph, gff3, fimo };

    /// In a bedGraph every record has rows, with or without hits.
    TabixIndex(Layout layout, bool is_first_part) : layout_(layout), is_first_part_(is_first_part) {}

    void consume(const Batch& batch) override;

    /// The index, sealed and ready to be published after `data`.
    std::unique_ptr<PendingFile> build(const PendingFile& data, unsigned threads) const;

    /// Removes the indexes of an older file of that name, of either kind.
    static void remove_older(const std::string& data_path);

private:
    Layout layout_;
    bool is_first_part_;
    std::unordered_set<std::string> names_;
    std::optional<std::uint64_t> record_;
    std::uint64_t highest_end_ = 0;
};

}  // namespace zedmer
