#pragma once

#include "cli/arguments.hpp"
#include "output/count_writers.hpp"
#include "output/hit_writer.hpp"
#include "output/tabix_index.hpp"
#include "scan/scan_job.hpp"

namespace zedmer {

/// What `scan` or `count` was asked for, apart from the motifs.
struct SearchRequest {
    /// Throws UsageError if the options do not fit together, or an output would overwrite an input.
    explicit SearchRequest(const Arguments& arguments);

    std::vector<std::string> input_paths;
    std::string output_path;
    Shard shard;
    RowSettings rows;
    std::optional<CountSettings> counts;  ///< For `count`.
    std::optional<TabixIndex::Layout> index;

    /// Throws UsageError, naming `option`, unless every input can be read twice.
    void require_rereadable(const std::string& option) const;
};

}  // namespace zedmer
