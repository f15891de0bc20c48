#include "match/seed_index.hpp"

#include <algorithm>
#include <numeric>

namespace zedmer {

unsigned SeedIndex::slot_bits(unsigned k, double entries) {
    // Small bitmaps are kept sparse; large ones are denser, since a cache miss costs more than a false lead.
    const auto needed =
        static_cast<unsigned>(std::bit_width(static_cast<std::uint64_t>(std::min(entries, 1e12))));
    const unsigned hashed = std::clamp(std::min(needed + 5, std::max(22U, needed + 3)), 16U, 31U);
    return 2 * k <= hashed + 1 && k < longest_seed ? 2 * k : hashed;
}

SeedIndex::SeedIndex(unsigned k, double entries) : mask_(low_bits(k) | low_bits(k) << 32) {
    const unsigned bits = slot_bits(k, entries);
    // The first multiplier just moves the two planes next to each other at the top of the product.
    multiplier_ = bits == 2 * k ? (Word{1} << (64 - k)) + (Word{1} << (32 - 2 * k)) : 0x9e3779b97f4a7c15;
    shift_ = 64 - bits;
    occupied_.resize(words_for(std::size_t{1} << bits));
    slots_.reserve(static_cast<std::size_t>(entries));
}

void SeedIndex::finish() {
    for (const std::uint32_t slot : slots_) occupied_[slot / word_bits] |= Word{1} << slot % word_bits;
    ranks_.reserve(occupied_.size());
    std::uint32_t lists = 0;
    for (const Word word : occupied_) {
        ranks_.push_back(lists);
        lists += std::popcount(word);
    }
    list_starts_.resize(lists + 1);
    for (std::uint32_t& slot : slots_) slot = list_of(slot);
    for (const std::uint32_t list : slots_) ++list_starts_[list];
    std::partial_sum(list_starts_.begin(), list_starts_.end(), list_starts_.begin());
    // Filling each list from its end leaves list_starts_ at the starts, and the seeds in order.
    seeds_.resize(slots_.size() + list_overrun);
    for (std::size_t seed = seed_ends_.size(), entry = slots_.size(); seed-- > 0;) {
        const std::size_t first = seed == 0 ? 0 : seed_ends_[seed - 1];
        while (entry > first) seeds_[--list_starts_[slots_[--entry]]] = static_cast<std::uint32_t>(seed);
    }
    slots_ = std::vector<std::uint32_t>();
    seed_ends_ = std::vector<std::uint32_t>();
}

}  // namespace zedmer
