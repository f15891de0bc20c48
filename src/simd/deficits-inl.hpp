// Matrices against base codes: each byte of a vector follows one start.

/// `value` where the bit is set, for the bits of `word` from `first` on.
HWY_INLINE Bytes spread_bits(Word word, std::size_t first, unsigned value) {
    const Word bits = word >> first;
    return hn::IfThenElseZero(hn::LoadMaskBits(byte_tag, reinterpret_cast<const std::uint8_t*>(&bits)),
                              splat(value));
}

void spread_codes(const PackedBases& bases, Range words, std::uint8_t* codes) {
    const Word* const low = bases.low();
    const Word* const high = bases.high();
    for (std::size_t word = words.begin; word <= words.end; ++word) {
        for (std::size_t i = 0; i < word_bits; i += byte_lanes) {
            const Bytes code = hn::Or(spread_bits(low[word], i, 1), spread_bits(high[word], i, 2));
            hn::StoreU(code, byte_tag, codes + word * word_bits + i);
        }
    }
    for (std::size_t i = words.begin * word_bits; i < words.end * word_bits; i += byte_lanes) {
        const Bytes near = hn::Or(load_bytes(codes + i), hn::ShiftLeft<2>(load_bytes(codes + i + 1)));
        const Bytes far = hn::Or(load_bytes(codes + i + 2), hn::ShiftLeft<2>(load_bytes(codes + i + 3)));
        hn::StoreU(hn::Or(near, hn::ShiftLeft<4>(far)), byte_tag, codes + i);
    }
}

#if HWY_TARGET == HWY_AVX3_DL
inline constexpr unsigned bases_per_lookup = 3;

// Highway 1.0 has no 64-byte permute. It ignores the top two bits of each index.
HWY_INLINE Bytes deficits_of(const DeficitTable& table, Bytes codes) {
    return Bytes{_mm512_permutexvar_epi8(codes.raw, load_bytes(table.deficits.data()).raw)};
}
#elif HWY_TARGET == HWY_SCALAR
inline constexpr unsigned bases_per_lookup = 3;

HWY_INLINE Bytes deficits_of(const DeficitTable& table, Bytes codes) {
    return splat(table.deficits[hn::GetLane(codes) & 63]);
}
#else
inline constexpr unsigned bases_per_lookup = 2;

HWY_INLINE Bytes deficits_of(const DeficitTable& table, Bytes codes) {
    return look_up(table.deficits.data(), hn::And(codes, splat(15)));
}
#endif

std::size_t filter_deficits(std::span<const DeficitTable> tables, std::uint8_t limit,
                            const std::uint8_t* codes, Range starts, std::uint32_t* passed) {
    constexpr std::size_t vectors = byte_lanes == 64 ? 4 : std::min<std::size_t>(8, 256 / byte_lanes);
    constexpr std::size_t step = vectors * byte_lanes;
    static_assert(step <= kernel_overrun);
    const Bytes beyond = splat(limit + 1U);
    std::uint32_t* out = passed;
    for (std::uint32_t start = starts.begin; start < starts.end; start += step) {
        Bytes sums[vectors];
        for (Bytes& sum : sums) sum = splat(0);
        for (const DeficitTable& table : tables) {
            const std::uint8_t* const under = codes + start + table.offset;
            for (std::size_t v = 0; v < vectors; ++v) {
                sums[v] = hn::SaturatedAdd(sums[v], deficits_of(table, load_bytes(under + v * byte_lanes)));
            }
        }
        Bytes least = beyond;
        for (const Bytes& sum : sums) least = hn::Min(least, sum);
        if (HWY_LIKELY(hn::AllTrue(byte_tag, hn::Eq(least, beyond)))) continue;
        Word found[words_for(step)] = {};
        for (std::size_t v = 0; v < vectors; ++v) {
            const std::size_t first = v * byte_lanes;
            found[first / word_bits] |= bits_of(hn::Ne(hn::Min(sums[v], beyond), beyond))
                                        << first % word_bits;
        }
        for (std::size_t word = 0; word < words_for(step); ++word) {
            out = write_set_bits(found[word], start + word * word_bits, starts, out);
        }
    }
    return out - passed;
}
