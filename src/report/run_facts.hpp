#pragma once

#include "report/sample.hpp"

namespace zedmer {

/// The totals of one sample, large, as HTML.
std::string totals_tiles(const Summary& summary);

/// The totals of several samples, a row each.
std::string totals_table(std::span<const Sample> samples);

std::string settings_list(const Summary& summary);

/// Whether samples were searched by different rules, so that their counts cannot simply be compared.
bool were_searched_differently(std::span<const Sample> samples);

}  // namespace zedmer
