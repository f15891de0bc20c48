#pragma once

#include <ostream>
#include <string>
#include <vector>

#include "dna/interval.hpp"
#include "motif/motif_set.hpp"

namespace zedmer::testing {

struct Record {
    std::string name;
    std::string letters;
};

struct FoundHit {
    std::string record;
    std::uint64_t start, end;
    std::uint32_t motif;
    char strand;
    std::uint32_t penalty;
    std::string with_flanks;  ///< On the plus strand, the hit between brackets.

    bool operator==(const FoundHit&) const = default;
};

std::ostream& operator<<(std::ostream& out, const FoundHit& hit);

struct Region {
    std::string record;
    Interval interval;
};

std::string reverse_complement_of(std::string_view letters);

/// The rules for a hit, applied to the letters one start at a time. Only the reading of pattern text and the
/// integer cells of matrices are the product's. No regions means everywhere.
std::vector<FoundHit> brute_force(const std::vector<Record>& records, const MotifSet& motifs,
                                  const std::vector<Region>& regions = {}, std::size_t flank = 0);

}  // namespace zedmer::testing
