#pragma once

#include <span>
#include <string_view>

#include "motif/motif.hpp"

namespace zedmer {

struct Enzyme {
    std::string_view name, site;
};

/// The commercially available restriction enzymes, by name.
std::span<const Enzyme> enzymes();

/// The enzyme's site, under the proper spelling of its name. Ignores case.
/// Throws UsageError, listing the nearest names, for an unknown one.
Motif enzyme_motif(std::string_view name);

}  // namespace zedmer
