#pragma once

#include "summary/summary.hpp"

namespace zedmer {

/// A sequence logo as inline SVG, 2 bits high. The letters are outlines, so no font is needed.
std::string logo_svg(const MatrixModel& matrix);

}  // namespace zedmer
