#pragma once

#include "cli/arguments.hpp"
#include "output/pending_file.hpp"
#include "summary/collector.hpp"

namespace zedmer {

/// The files of --summary and --report. Without those options it does nothing.
class SummaryOutputs {
public:
    /// Throws UsageError if these options do not fit the others. It needs no motifs, so it can come first.
    static void check_options(const Arguments& arguments, const Shard& shard);

    /// Opens the files, so that a wrong path fails before the scan.
    SummaryOutputs(const Arguments& arguments, const MotifSet& motifs, const ScanJob& job);

    void join(BatchConsumers& consumers);

    /// Does all that can fail for lack of space.
    void seal();
    void publish();

private:
    std::optional<PendingFile> summary_file_;
    std::optional<PendingFile> report_file_;
    std::optional<SummaryCollector> collector_;
};

/// What `zedmer report` writes to `path`: by its ending, MultiQC content, a summary, or else the page.
std::string report_for_path(const std::string& path, std::vector<LoadedSummary> whole_summaries);

}  // namespace zedmer
