#pragma once

#include <optional>

#include "match/matcher.hpp"
#include "match/pattern_words.hpp"
#include "match/seed_index.hpp"
#include "match/start_filter.hpp"

namespace zedmer {

/// A stretch of a pattern, and how many mismatches the index allows in it.
struct SeedPart {
    std::uint32_t offset;
    unsigned allowance;
};

struct SeedShape {
    unsigned k = 0;
    unsigned stride = 1;  ///< 1, 2, 4 or 8: only every stride-th k-mer of the text is looked up.

    /// A part this wide holds a k-mer that is looked up, wherever it stands in the text.
    unsigned part_width() const { return k + stride - 1; }
};

/// How many k-mers are within `allowance` mismatches of the positions.
double count_neighbours(PatternView positions, unsigned allowance);

/// Many fixed-length patterns in one pass. If a pattern has disjoint parts whose allowances, plus one each,
/// sum to more than its mismatches, some part of every hit is within its allowance. The index holds every
/// k-mer that is, so no hit is missed; each lead is then checked against the whole pattern.
class SeedMatcher : public Matcher {
public:
    SeedMatcher(SeedShape shape, unsigned mismatches, double entries);

    /// For patterns that share positions which take no mismatch, such as a PAM, and have one part each, at
    /// `offset`: the text is looked up only where `shared` matches.
    void set_gate(PatternView shared, std::uint32_t offset);

    void add(const PatternSearch& search, std::span<const SeedPart> parts);
    void finish() { index_.finish(); }

    void find(Text& text, Range starts, HitList& found) const override;

private:
    struct Member {
        Target target;
        std::uint32_t length;
        std::uint32_t first_word;
    };
    /// The plain bases among 32 positions around a seed: enough to dismiss nearly every false lead.
    struct Surroundings {
        std::uint32_t low, high, is_plain;
        std::uint32_t lead;  ///< Positions before the seed.
    };
    struct Seed {
        std::uint32_t member;
        std::uint32_t offset;
    };
    struct Gate {
        StartFilter filter;
        std::uint32_t length;
        std::uint32_t offset;
    };
    /// A place in the text, and its slot or seed.
    struct Lead {
        std::uint32_t position;
        std::uint32_t value;
    };

    static Surroundings surroundings_at(std::span<const PatternWord> words, std::uint32_t first);
    void add_neighbours(PatternView rest, unsigned position, Kmer kmer, unsigned allowance);
    template <unsigned Stride>
    std::size_t probe(const PackedBases& bases, Range positions, Lead* leads) const;
    void follow_slots(std::span<Lead> slots, const PackedBases& bases, Range starts, HitList& found) const;
    void check_seeds(std::span<Lead> leads, const PackedBases& bases, Range starts, HitList& found) const;

    SeedShape shape_;
    unsigned mismatches_;
    SeedIndex index_;
    std::optional<Gate> gate_;
    std::vector<Member> members_;
    std::vector<PatternWord> words_;
    std::vector<Surroundings> surroundings_;
    std::vector<Seed> seeds_;
    std::uint32_t farthest_offset_ = 0;
};

}  // namespace zedmer
