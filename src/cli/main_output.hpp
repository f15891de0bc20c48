#pragma once

#include "cli/search_request.hpp"

namespace zedmer {

/// The main output of a run: hits or counts, and their index.
class MainOutput {
public:
    MainOutput(const SearchRequest& request, const MotifSet& motifs, const ScanJob& job,
               unsigned compressing);

    bool is_terminal();
    void join(BatchConsumers& consumers);

    /// Does all that can fail for lack of space.
    void seal();
    void publish();

private:
    OutputStream stream_;
    unsigned threads_;
    std::optional<HitWriter> rows_;
    std::unique_ptr<CountWriter> counts_;
    bool has_rows_;
    std::optional<TabixIndex> index_;
    std::unique_ptr<PendingFile> index_file_;
};

}  // namespace zedmer
