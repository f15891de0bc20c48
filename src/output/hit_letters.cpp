#include "output/hit_letters.hpp"

#include <algorithm>

namespace zedmer {
namespace {

constexpr char lower_case_bit = 0x20;

bool differs(char letter, Position position) {
    return letter == 'N' || (bases_of(letter) & position.bases) == 0;
}

// The mismatches, or more than there can be if one is at a protected position.
std::size_t count_differing(std::span<const char> letters, PatternView pattern) {
    std::size_t count = 0;
    for (std::size_t i = 0; i < letters.size(); ++i) {
        if (differs(letters[i], pattern[i])) count += pattern[i].is_protected ? max_pattern_span : 1;
    }
    return count;
}

}  // namespace

HitLetters::Spelling HitLetters::spell(const Chunk& chunk, const Segment& segment, const ChunkHit& hit) {
    const Range span{hit.start, hit.end};
    const Segment::Flanks flanks = segment.flanks_of(span, flank_);
    bases_.resize(0);
    segment.copy_with_flanks(chunk.bases, span, flanks, bases_);

    const bool is_minus = hit.target.is_minus();
    const std::string_view alphabet = is_minus ? "NNNNTGCAnnnntgca" : "NNNNACGTnnnnacgt";
    letters_.resize(bases_.size());
    for (std::size_t i = 0; i < letters_.size(); ++i) {
        const bool is_masked = bases_.with_mask() && bases_.is_masked(i);
        letters_[i] = alphabet[bases_.code(i) + 4 * unsigned{bases_.is_valid(i)} + 8 * unsigned{is_masked}];
    }
    if (is_minus) std::reverse(letters_.begin(), letters_.end());

    const std::size_t before = is_minus ? flanks.after : flanks.before;
    if (lower_case_ == LowerCase::mismatches && hit.penalty > 0)
        mark_mismatches({&letters_[before], span.size()}, hit);
    const std::string_view all = letters_;
    return {all.substr(0, before), all.substr(before, span.size()), all.substr(before + span.size())};
}

void HitLetters::mark_mismatches(std::span<char> letters, const ChunkHit& hit) {
    for (std::uint32_t index = 0; index < motifs_.form_count(hit.target.motif()); ++index) {
        PatternView form = motifs_.form(hit.target.motif(), index);
        Pattern spelled;
        if (form.size() > letters.size())
            form = spelled = spelled_form({letters.data(), letters.size()}, form);
        if (form.size() != letters.size() || count_differing(letters, form) != hit.penalty) continue;
        for (std::size_t i = 0; i < letters.size(); ++i) {
            if (differs(letters[i], form[i])) letters[i] |= lower_case_bit;
        }
        return;
    }
}

// Aligning the letters as the motif reads them makes ties fall the same way on both strands.
Pattern HitLetters::spelled_form(std::string_view letters, PatternView form) {
    const GappedPattern& gapped =
        gapped_forms_.try_emplace(form.data(), form, motifs_.options().mismatches).first->second;
    Buffer padded;
    padded.append(letters);
    bases_.resize(letters.size());
    text_.kernels().pack(padded.data(), bases_);
    text_.look_at(bases_, {0, static_cast<std::uint32_t>(letters.size())}, 0);
    return gapped.spelled_for(text_);
}

}  // namespace zedmer
