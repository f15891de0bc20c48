#pragma once

#include <vector>

#include "match/pattern_words.hpp"
#include "match/start_filter.hpp"

namespace zedmer {

/// A pattern with variable repeats, as a chain of links. A link is a repeat, then a fixed part:
///
///     ACGT N{2,9} GG A{0,3}    is    [ - | ACGT ] [ N{2,9} | GG ] [ A{0,3} | - ]
class GappedPattern {
public:
    /// One way in which the links so far can end.
    struct Ending {
        std::uint32_t position;
        std::uint32_t mismatches;  ///< The fewest with which the links reach `position`.
        std::uint32_t previous;    ///< Which ending of the link before gives that.
    };
    using Endings = std::vector<Ending>;

    struct Link {
        Position repeated;
        std::uint32_t least = 0;
        std::uint32_t most = 0;
        PatternView part;
        std::vector<PatternWord> part_words;
        StartFilter part_filter;
    };

    GappedPattern(PatternView pattern, unsigned mismatches);

    std::span<const Link> links() const { return links_; }

    /// Every end of a match from `start`, in order. `endings` is working room, and holds the result.
    const Endings& match_from(Text& text, std::uint32_t start, std::vector<Endings>& endings) const;

    /// The pattern with each repeat at the length that suits all of the text best; empty if none fits.
    Pattern spelled_for(Text& text) const;

private:
    void follow(const Link& link, Text& text, const Endings& before, Endings& after) const;

    std::vector<Link> links_;
    unsigned mismatches_;
};

}  // namespace zedmer
