#pragma once

#include "motif/motif_set.hpp"

namespace zedmer {

/// The hits that one start of random sequence is expected to have on one strand. With variable repeats each
/// way of spelling the pattern counts, so where two ways can cover one interval this is an upper bound.
double expected_hits(PatternView pattern, unsigned mismatches, const PerBase& composition);

/// The chance that a window of random sequence has a deficit of at most `slack`.
double expected_hits(std::span<const DeficitColumn> columns, std::uint32_t slack, const PerBase& composition);

/// The same for a motif of a run, over all the strands on which it is reported.
double expected_hits(const MotifSet& motifs, std::uint32_t motif, const PerBase& composition);

/// The composition of the other strand.
constexpr PerBase complement(const PerBase& composition) {
    return {composition[3], composition[2], composition[1], composition[0]};
}

}  // namespace zedmer
