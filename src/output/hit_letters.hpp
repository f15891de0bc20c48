#pragma once

#include <string>
#include <unordered_map>

#include "match/gapped_pattern.hpp"
#include "scan/batch.hpp"

namespace zedmer {

/// Spells hits and their flanks in the motif's orientation. Each thread has its own.
class HitLetters {
public:
    enum class LowerCase { mismatches, soft_masked };

    HitLetters(const MotifSet& motifs, const Kernels& kernels, std::uint32_t flank, LowerCase lower_case)
        : motifs_(motifs), text_(kernels), flank_(flank), lower_case_(lower_case) {}

    /// The three parts last until the next call.
    struct Spelling {
        std::string_view before, hit, after;
    };
    Spelling spell(const Chunk& chunk, const Segment& segment, const ChunkHit& hit);

private:
    void mark_mismatches(std::span<char> letters, const ChunkHit& hit);
    Pattern spelled_form(std::string_view letters, PatternView form);

    const MotifSet& motifs_;
    Text text_;
    std::uint32_t flank_;
    LowerCase lower_case_;
    PackedBases bases_{lower_case_ == LowerCase::soft_masked};
    std::string letters_;
    std::unordered_map<const Position*, GappedPattern> gapped_forms_;
};

}  // namespace zedmer
