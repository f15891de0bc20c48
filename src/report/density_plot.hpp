#pragma once

#include "summary/summary.hpp"

namespace zedmer {

/// Inline SVG with a lane of bars for each track, so that no colours need telling apart.
/// `position_title` names the horizontal axis, and is markup.
std::string density_svg(const Summary& summary, const Density& density, std::string_view position_title);

}  // namespace zedmer
