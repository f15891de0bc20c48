#pragma once

#include <string>

namespace zedmer {

/// Has `path` removed if a signal ends the process. It must stay unchanged until keep_on_signal().
void remove_on_signal(const std::string& path);
void keep_on_signal(const std::string& path);

}  // namespace zedmer
