#include "match/z_matcher.hpp"

#include <bit>

#include "match/z_box.hpp"
#include "zedmer/z.hpp"

namespace zedmer {
namespace {

constexpr std::size_t filtered_prefix = 24;

}  // namespace

ZMatcher::ZMatcher(const PatternSearch& search)
    : target_(search.target),
      first_bases_(search.pattern.first(std::min(filtered_prefix, search.pattern.size())), 0) {
    std::string letters;
    motif_.resize(search.pattern.size());
    for (const Position position : search.pattern) {
        const unsigned code = std::countr_zero(unsigned{position.bases});
        const std::size_t at = letters.size();
        fill_bits(motif_.low(), at, at + 1, (code & 1) != 0);
        fill_bits(motif_.high(), at, at + 1, (code & 2) != 0);
        letters += base_letters[code];
    }
    motif_z_ = z_array(letters);
}

std::size_t ZMatcher::find_counting(Text& text, Range starts, HitList& found) const {
    const PackedBases& bases = text.bases();
    const std::size_t motif_length = motif_.size();
    const std::size_t filtered = std::min(filtered_prefix, motif_length);
    std::size_t comparisons = 0;

    // At the edge of the Z-box, 64 bases are compared at once: the lowest bit that differs ends the match.
    const auto extend = [&](std::size_t start, std::size_t length) {
        for (length = std::max(length, filtered); length < motif_length; length += word_bits) {
            ++comparisons;
            const std::size_t at = start + length;
            const Word differing = (word_at(bases.low(), at) ^ word_at(motif_.low(), length)) |
                                   (word_at(bases.high(), at) ^ word_at(motif_.high(), length)) |
                                   ~word_at(bases.valid(), at);
            if (differing != 0) return std::min(motif_length, length + std::countr_zero(differing));
        }
        return motif_length;
    };

    // The vector filter jumps to the starts where the motif's first bases stand.
    ZBox box;
    for (const std::uint32_t start : first_bases_.apply(text, text.fitting(starts, motif_length))) {
        if (box.match_length(start, motif_z_, extend) == motif_length)
            found.add(start, motif_length, target_, 0);
    }
    return comparisons;
}

}  // namespace zedmer
