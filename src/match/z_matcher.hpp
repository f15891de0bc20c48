#pragma once

#include "match/matcher.hpp"
#include "match/start_filter.hpp"

namespace zedmer {

/// One exact motif, by the Z algorithm on packed bases. Linear in text plus motif on any input.
class ZMatcher : public Matcher {
public:
    /// Every position of the pattern is a single base.
    explicit ZMatcher(const PatternSearch& search);

    void find(Text& text, Range starts, HitList& found) const override { find_counting(text, starts, found); }

    /// As find(); returns how many words of text were compared with the motif.
    std::size_t find_counting(Text& text, Range starts, HitList& found) const;

private:
    Target target_;
    StartFilter first_bases_;
    PackedBases motif_;
    std::vector<std::size_t> motif_z_;
};

}  // namespace zedmer
