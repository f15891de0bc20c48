#pragma once

#include "cli/arguments.hpp"
#include "cli/console.hpp"

namespace zedmer {

/// Runs the command line, reports any failure, and gives the exit status.
int run_command_line(const std::vector<std::string>& words);

// Each throws on failure.
void run_search_command(const Arguments& arguments, Console& console);  ///< scan and count.
void run_motifs_command(const Arguments& arguments, Console& console);
void run_report_command(const Arguments& arguments, Console& console);

}  // namespace zedmer
