#pragma once

#include <functional>

#include "cli/arguments.hpp"
#include "cli/console.hpp"
#include "motif/motif_set.hpp"

namespace zedmer {

unsigned threads_from(const Arguments& arguments);

/// The files that the motif options read.
std::vector<std::string> motif_files_from(const Arguments& arguments);

/// Reads and compiles the motifs. `count_input` is called only for --background input.
MotifSet motifs_from(const Arguments& arguments, Console& console,
                     const std::function<PerBase()>& count_input);

}  // namespace zedmer
