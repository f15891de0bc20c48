#pragma once

#include <vector>

#include "match/pattern_words.hpp"
#include "match/start_filter.hpp"

namespace zedmer {

/// A pattern with variable repeats, as a chain of links. A link is a run of optional positions, then a fixed
/// part, which takes in the copies that the next repeat must have:
///
///     ACGT N{2,9} GG A{0,3}    is    [ - | ACGTNN ] [ N{0,7} | GG ] [ A{0,3} | - ]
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

        std::uint32_t most = 0;
        PatternView part;
        std::vector<PatternWord> part_words;
        StartFilter part_filter;
    };

    GappedPattern(PatternView pattern, unsigned mismatches);

    std::span<const Link> links() const { return links_; }

    /// Where trying each of the sorted `starts` would cost more, drops those that the fixed parts rule out by
    /// their places alone, in one pass.
    void prune(Text& text, std::vector<std::uint32_t>& starts) const;

    /// Every end of a match from `start`, in order. `endings` is working room, and holds the result.
    const Endings& match_from(Text& text, std::uint32_t start, std::vector<Endings>& endings) const;

    /// The pattern with each repeat at the length that suits all of the text best; empty if none fits.
    Pattern spelled_for(Text& text) const;

private:
    void follow(const Link& link, Text& text, const Endings& before, Endings& after) const;

    std::vector<Link> links_;
    std::uint32_t shortest_, longest_;
    unsigned mismatches_;
};

}  // namespace zedmer
