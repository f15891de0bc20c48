#pragma once

#include "scan/scan_job.hpp"
#include "summary/summary.hpp"

namespace zedmer {

/// The summary of a run that has read nothing yet: its settings and motifs.
/// Without a `sample`, the first input gives the name.
Summary blank_summary(const MotifSet& motifs, const ScanJob& job, const std::optional<std::string>& sample);

/// "data/liver.R1.fq.gz" gives "liver.R1".
std::string default_sample_name(std::string_view path);

}  // namespace zedmer
