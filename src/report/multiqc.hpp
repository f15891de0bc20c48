#pragma once

#include "report/sample.hpp"

namespace zedmer {

/// MultiQC custom content: a table with a row for each sample. MultiQC merges the rows of several such files.
std::string multiqc_content(std::span<const Sample> samples);

}  // namespace zedmer
