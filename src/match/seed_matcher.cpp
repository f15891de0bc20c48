#include "match/seed_matcher.hpp"

#include <cstring>
#include <utility>

namespace zedmer {
namespace {

// Leads go through each step a tile at a time, without branches, so that their cache misses overlap.
constexpr std::uint32_t lead_tile = 2048;

// At least 57 bits of a plane from `position` on, in one load.
Word bits_from(const Word* plane, std::uint32_t position) {
    Word bits = 0;
    std::memcpy(&bits, reinterpret_cast<const char*>(plane) + position / 8, sizeof bits);
    return bits >> position % 8;
}

Kmer bases_from(const PackedBases& bases, std::uint32_t position) {
    return (bits_from(bases.low(), position) & low_bits(32)) | bits_from(bases.high(), position) << 32;
}

}  // namespace

double count_neighbours(PatternView positions, unsigned allowance) {
    std::array<double, longest_seed + 1> with{1};  // By number of mismatches.
    const std::size_t most = std::min(allowance, longest_seed);
    for (const Position position : positions) {
        const int matching = std::popcount(unsigned{position.bases});
        const int missing = position.is_protected ? 0 : 4 - matching;
        for (std::size_t k = most; k > 0; --k) with[k] = with[k] * matching + with[k - 1] * missing;
        with[0] *= matching;
    }
    double count = 0;
    for (std::size_t k = 0; k <= most; ++k) count += with[k];
    return count;
}

SeedMatcher::SeedMatcher(SeedShape shape, unsigned mismatches, double entries)
    : shape_(shape), mismatches_(mismatches), index_(shape.k, entries) {}

void SeedMatcher::set_gate(PatternView shared, std::uint32_t offset) {
    gate_ = Gate{StartFilter(shared, 0), static_cast<std::uint32_t>(shared.size()), offset};
}

SeedMatcher::Surroundings SeedMatcher::surroundings_at(std::span<const PatternWord> words,
                                                       std::uint32_t first) {
    std::array<std::uint32_t, 4> accepts{};
    const std::size_t word = first / word_bits;
    for (std::size_t code = 0; code < 4; ++code) {
        const std::array<Word, 2> pair{words[word].accepts[code],
                                       word + 1 < words.size() ? words[word + 1].accepts[code] : 0};
        accepts[code] = static_cast<std::uint32_t>(word_at(pair.data(), first % word_bits));
    }
    const auto [a, c, g, t] = accepts;
    return {c | t, g | t, (a ^ c ^ g ^ t) & ~((a | c) & (g | t)), 0};
}

void SeedMatcher::add(const PatternSearch& search, std::span<const SeedPart> parts) {
    const auto member = static_cast<std::uint32_t>(members_.size());
    const auto length = static_cast<std::uint32_t>(search.pattern.size());
    members_.push_back({search.target, length, static_cast<std::uint32_t>(words_.size())});
    append_pattern_words(search.pattern, words_);
    for (const SeedPart& part : parts) {
        const std::uint32_t first =
            std::min(part.offset - std::min(part.offset, 8U), length - std::min(length, 32U));
        Surroundings around = surroundings_at(std::span(words_).subspan(members_.back().first_word), first);
        for (std::uint32_t offset = part.offset; offset < part.offset + shape_.stride; ++offset) {
            around.lead = offset - first;
            surroundings_.push_back(around);
            seeds_.push_back({member, offset});
            const Word in_seed = low_bits(shape_.k) << around.lead;
            if (part.allowance == 0 && (around.is_plain & in_seed) == in_seed) {
                index_.add((around.low | Kmer{around.high} << 32) >> around.lead);
            } else {
                add_neighbours(search.pattern.subspan(offset, shape_.k), 0, 0, part.allowance);
            }
            index_.end_seed();
            farthest_offset_ = std::max(farthest_offset_, offset);
        }
    }
}

// An N in the text has some base's code. That can only hide a mismatch, so it never hides a hit.
void SeedMatcher::add_neighbours(PatternView rest, unsigned position, Kmer kmer, unsigned allowance) {
    for (; position < rest.size(); ++position) {
        const unsigned bases = rest[position].bases;
        const unsigned first = std::countr_zero(bases);
        const bool may_differ = allowance > 0 && !rest[position].is_protected;
        for (unsigned others = (may_differ ? any_base : bases) & ~(1U << first); others != 0;
             others &= others - 1) {
            const unsigned code = std::countr_zero(others);
            const unsigned cost = ~bases >> code & 1;
            add_neighbours(rest, position + 1, kmer | kmer_bits(code, position), allowance - cost);
        }
        kmer |= kmer_bits(first, position);
    }
    index_.add(kmer);
}

template <unsigned Stride>
std::size_t SeedMatcher::probe(const PackedBases& bases, Range positions, Lead* leads) const {
    std::size_t count = 0;
    for (std::uint32_t first = positions.begin; first < positions.end; first += 16) {
        if ((bits_from(bases.valid(), first) & low_bits(32)) == 0 && mismatches_ < shape_.k) continue;
        const Kmer next_32 = bases_from(bases, first);
#pragma GCC unroll 16
        for (unsigned i = 0; i < 16; i += Stride) {
            const std::uint32_t slot = index_.slot_of(next_32 >> i);
            leads[count] = {first + i, slot};
            count += index_.is_occupied(slot);
        }
    }
    return count;
}

void SeedMatcher::follow_slots(std::span<Lead> slots, const PackedBases& bases, Range starts,
                               HitList& found) const {
    constexpr std::size_t overrun = SeedIndex::list_overrun;
    std::array<SeedIndex::List, lead_tile> lists;
    for (Lead& lead : slots) lead.value = index_.list_of(lead.value);
    for (std::size_t i = 0; i < slots.size(); ++i) {
        lists[i] = index_.seeds_in(slots[i].value);
        __builtin_prefetch(lists[i].seeds);
    }
    std::array<Lead, lead_tile + overrun> leads;
    std::size_t count = 0;
    for (std::size_t i = 0; i < slots.size(); ++i) {
        for (std::size_t taken = 0; taken < lists[i].size; taken += overrun) {
            for (std::size_t j = 0; j < overrun; ++j)
                leads[count + j] = {slots[i].position, lists[i].seeds[taken + j]};
            count += std::min(overrun, lists[i].size - taken);
            if (count < lead_tile) continue;
            check_seeds({leads.data(), std::exchange(count, 0)}, bases, starts, found);
            if (found.is_over_budget()) return;
        }
    }
    check_seeds({leads.data(), count}, bases, starts, found);
}

void SeedMatcher::check_seeds(std::span<Lead> leads, const PackedBases& bases, Range starts,
                              HitList& found) const {
    constexpr std::size_t cached_seeds = 1 << 14;
    if (seeds_.size() > cached_seeds) {
        for (const Lead lead : leads) __builtin_prefetch(&surroundings_[lead.value]);
    }
    std::size_t kept = 0;
    for (const Lead lead : leads) {
        const Surroundings& around = surroundings_[lead.value];
        const std::uint32_t first = lead.position - std::min(lead.position, around.lead);
        const Word differing =
            (bits_from(bases.low(), first) ^ around.low) | (bits_from(bases.high(), first) ^ around.high);
        leads[kept] = lead;
        kept += static_cast<unsigned>(std::popcount(differing & around.is_plain)) <= mismatches_;
    }
    for (const Lead lead : leads.first(kept)) __builtin_prefetch(&members_[seeds_[lead.value].member]);
    for (const Lead lead : leads.first(kept))
        __builtin_prefetch(&words_[members_[seeds_[lead.value].member].first_word]);
    for (const Lead lead : leads.first(kept)) {
        const Seed seed = seeds_[lead.value];
        const Member& member = members_[seed.member];
        const std::uint32_t start = lead.position - seed.offset;
        if (start - starts.begin >= starts.size() || start + member.length > bases.size()) continue;
        const std::span<const PatternWord> words(&words_[member.first_word], words_for(member.length));
        const unsigned count = count_mismatches(words, bases, start, mismatches_);
        if (count <= mismatches_) found.add(start, member.length, member.target, count);
    }
}

void SeedMatcher::find(Text& text, Range starts, HitList& found) const {
    const PackedBases& bases = text.bases();
    std::array<Lead, lead_tile> slots;
    if (gate_) {
        auto open = gate_->filter.apply(text, text.fitting(starts, gate_->length));
        while (!open.empty() && !found.is_over_budget()) {
            const auto tile = open.first(std::min<std::size_t>(lead_tile, open.size()));
            open = open.subspan(tile.size());
            std::size_t count = 0;
            for (const std::uint32_t start : tile) {
                slots[count] = {start + gate_->offset,
                                index_.slot_of(bases_from(bases, start + gate_->offset))};
                count += index_.is_occupied(slots[count].value);
            }
            follow_slots({slots.data(), count}, bases, starts, found);
        }
        return;
    }
    const Range positions = text.fitting({starts.begin, starts.end + farthest_offset_}, shape_.k);
    const auto probe_tile = shape_.stride == 1   ? &SeedMatcher::probe<1>
                            : shape_.stride == 2 ? &SeedMatcher::probe<2>
                            : shape_.stride == 4 ? &SeedMatcher::probe<4>
                                                 : &SeedMatcher::probe<8>;
    const std::uint32_t step = lead_tile * shape_.stride;
    for (std::uint32_t first = positions.begin; first < positions.end && !found.is_over_budget();
         first += step) {
        const std::size_t count =
            (this->*probe_tile)(bases, {first, std::min(positions.end, first + step)}, slots.data());
        follow_slots({slots.data(), count}, bases, starts, found);
    }
}

}  // namespace zedmer
