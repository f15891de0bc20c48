#pragma once

#include "report/sample.hpp"

namespace zedmer {

/// One HTML file that needs no other, for one sample or more.
std::string report_page(std::span<const Sample> samples);

}  // namespace zedmer
