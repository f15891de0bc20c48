// Patterns against bit planes: each bit of a vector follows one start.

inline constexpr hn::ScalableTag<Word> word_tag;
using Words = hn::Vec<decltype(word_tag)>;
inline constexpr std::size_t word_lanes = hn::MaxLanes(word_tag);

HWY_INLINE Words all_or_none(bool all) {
    return hn::Set(word_tag, all ? ~Word{0} : 0);
}

HWY_INLINE Words choose_bits(Words selector, Words if_set, Words if_clear) {
    return hn::Or(hn::And(selector, if_set), hn::AndNot(selector, if_clear));
}

void select_bases(const PackedBases& bases, BaseSet set, Range words, Word* plane) {
    const Words a = all_or_none((set & 1) != 0);
    const Words c = all_or_none((set & 2) != 0);
    const Words g = all_or_none((set & 4) != 0);
    const Words t = all_or_none((set & 8) != 0);
    const Word* const lows = bases.low();
    const Word* const highs = bases.high();
    const Word* const valids = bases.valid();
    for (std::size_t word = words.begin; word < words.end; word += word_lanes) {
        const Words low = hn::LoadU(word_tag, lows + word);
        const Words high = hn::LoadU(word_tag, highs + word);
        const Words in_set = choose_bits(high, choose_bits(low, t, g), choose_bits(low, c, a));
        hn::StoreU(hn::And(in_set, hn::LoadU(word_tag, valids + word)), word_tag, plane + word);
    }
}

std::array<std::uint64_t, 4> count_each_base(const PackedBases& bases, Range range) {
    Words sums[4] = {all_or_none(false), all_or_none(false), all_or_none(false), all_or_none(false)};
    for (std::size_t word = range.begin / word_bits; word * word_bits < range.end; word += word_lanes) {
        Words valid = hn::LoadU(word_tag, bases.valid() + word);
        if (word * word_bits < range.begin || (word + word_lanes) * word_bits > range.end) {
            Word inside[word_lanes] = {};
            const std::size_t first = word * word_bits;
            fill_bits(inside, std::max<std::size_t>(range.begin, first) - first,
                      std::min(range.end - first, word_lanes * word_bits), true);
            valid = hn::And(valid, hn::LoadU(word_tag, inside));
        }
        const Words low = hn::And(valid, hn::LoadU(word_tag, bases.low() + word));
        const Words high = hn::And(valid, hn::LoadU(word_tag, bases.high() + word));
        sums[0] = hn::Add(sums[0], hn::PopulationCount(valid));
        sums[1] = hn::Add(sums[1], hn::PopulationCount(low));
        sums[2] = hn::Add(sums[2], hn::PopulationCount(high));
        sums[3] = hn::Add(sums[3], hn::PopulationCount(hn::And(low, high)));
    }
    std::array<std::uint64_t, 4> totals{};
    for (std::size_t i = 0; i < 4; ++i) totals[i] = hn::GetLane(hn::SumOfLanes(word_tag, sums[i]));
    const auto [all, c_or_t, g_or_t, t] = totals;
    return {all + t - c_or_t - g_or_t, c_or_t - t, g_or_t - t, t};
}

/// The starts of a few vectors, and a counter of mismatches for each, held one binary digit a vector.
template <std::size_t Digits>
class StartBlock {
public:
    static constexpr std::size_t vectors = Digits < 2 ? 4 : 2;
    static constexpr std::size_t words = vectors * word_lanes;

    /// Counters count down from the mismatches allowed; a start dies when its counter borrows.
    HWY_INLINE StartBlock(std::size_t first_word, std::uint32_t mismatches) : first_word_(first_word) {
        for (std::size_t v = 0; v < vectors; ++v) {
            alive_[v] = all_or_none(true);
            for (std::size_t d = 0; d < Digits; ++d)
                counters_[v][d] = all_or_none((mismatches >> d & 1) != 0);
        }
    }

    HWY_INLINE void require(FilterStep step) {
        for (std::size_t v = 0; v < vectors; ++v) alive_[v] = hn::And(alive_[v], matches(step, v));
    }

    HWY_INLINE void tolerate(FilterStep step) {
        for (std::size_t v = 0; v < vectors; ++v) {
            Words borrow = hn::Not(matches(step, v));
            for (std::size_t d = 0; d < Digits; ++d) {
                counters_[v][d] = hn::Xor(counters_[v][d], borrow);
                borrow = hn::And(borrow, counters_[v][d]);
            }
            alive_[v] = hn::AndNot(borrow, alive_[v]);
        }
    }

    HWY_INLINE bool any_alive() const {
        Words any = alive_[0];
        for (std::size_t v = 1; v < vectors; ++v) any = hn::Or(any, alive_[v]);
        return !hn::AllTrue(word_tag, hn::Eq(any, hn::Zero(word_tag)));
    }

    HWY_INLINE std::uint32_t* write_alive(Range wanted, std::uint32_t* out) const {
        Word bits[words];
        Word occupied = 0;
        for (std::size_t v = 0; v < vectors; ++v) {
            hn::StoreU(alive_[v], word_tag, bits + v * word_lanes);
            Word lanes = 0;
            hn::StoreMaskBits(word_tag, hn::Ne(alive_[v], hn::Zero(word_tag)),
                              reinterpret_cast<std::uint8_t*>(&lanes));
            occupied |= lanes << v * word_lanes;
        }
        for (; occupied != 0; occupied &= occupied - 1) {
            const std::size_t word = std::countr_zero(occupied);
            out = write_set_bits(bits[word], (first_word_ + word) * word_bits, wanted, out);
        }
        return out;
    }

private:
    // Whole bytes of the offset move the address. The rest is a shift, filled from one byte further on.
    HWY_INLINE Words matches(FilterStep step, std::size_t v) const {
        const auto* bytes =
            reinterpret_cast<const char*>(step.plane + first_word_ + v * word_lanes) + step.offset / 8;
        const int shift = static_cast<int>(step.offset % 8);
        return hn::Or(hn::ShiftRightSame(load_words(bytes), shift),
                      hn::ShiftLeftSame(load_words(bytes + 1), 8 - shift));
    }

    static HWY_INLINE Words load_words(const char* bytes) {
#if HWY_TARGET == HWY_SCALAR || HWY_TARGET == HWY_EMU128
        Word aligned[word_lanes];
        std::memcpy(aligned, bytes, sizeof aligned);
        return hn::LoadU(word_tag, aligned);
#else
        return hn::BitCast(word_tag, load_bytes(bytes));
#endif
    }

    std::size_t first_word_;
    Words alive_[vectors];
    Words counters_[vectors][Digits + 1];
};

template <std::size_t Digits>
std::size_t filter_with_counters(const PlaneFilter& filter, Range starts, std::uint32_t* passed) {
    using Block = StartBlock<Digits>;
    const std::size_t steps = filter.strict.size() + filter.tolerant.size();
    std::uint32_t* out = passed;
    for (std::size_t word = starts.begin / word_bits; word * word_bits < starts.end; word += Block::words) {
        Block block(word, filter.mismatches);
        for (std::size_t step = 0; step < steps; ++step) {
            if (step >= filter.unchecked_steps && !block.any_alive()) break;
            if (Digits == 0 || step < filter.strict.size()) {
                block.require(filter.strict[step]);
            } else {
                block.tolerate(filter.tolerant[step - filter.strict.size()]);
            }
        }
        if (block.any_alive()) out = block.write_alive(starts, out);
    }
    return out - passed;
}

std::size_t filter_planes(const PlaneFilter& filter, Range starts, std::uint32_t* passed) {
    if (filter.tolerant.empty()) return filter_with_counters<0>(filter, starts, passed);
    if (filter.mismatches < 2) return filter_with_counters<1>(filter, starts, passed);
    if (filter.mismatches < 4) return filter_with_counters<2>(filter, starts, passed);
    if (filter.mismatches < 8) return filter_with_counters<3>(filter, starts, passed);
    if (filter.mismatches < 64) return filter_with_counters<6>(filter, starts, passed);
    return filter_with_counters<17>(filter, starts, passed);
}
