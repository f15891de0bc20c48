// Byte primitives for the kernels. Like every -inl file, included once per vector target.

inline constexpr hn::ScalableTag<std::uint8_t> byte_tag;
using Bytes = hn::Vec<decltype(byte_tag)>;
inline constexpr std::size_t byte_lanes = hn::MaxLanes(byte_tag);

HWY_INLINE Bytes splat(unsigned byte) {
    return hn::Set(byte_tag, static_cast<std::uint8_t>(byte));
}

HWY_INLINE Bytes load_bytes(const void* from) {
    return hn::LoadU(byte_tag, static_cast<const std::uint8_t*>(from));
}

/// table[index] for indices below 16.
HWY_INLINE Bytes look_up(const std::uint8_t* table, Bytes indices) {
#if HWY_TARGET == HWY_SCALAR
    return splat(table[hn::GetLane(indices)]);
#else
    return hn::TableLookupBytes(hn::LoadDup128(byte_tag, table), indices);
#endif
}

HWY_INLINE Word bits_of(hn::Mask<decltype(byte_tag)> mask) {
    Word bits = 0;
    hn::StoreMaskBits(byte_tag, mask, reinterpret_cast<std::uint8_t*>(&bits));
    return bits;
}

/// Bit i tells whether byte i of the 64 at `from` passes Test::on.
template <class Test>
HWY_INLINE Word test_64(const char* from) {
    Word bits = 0;
    for (std::size_t i = 0; i < word_bits; i += byte_lanes)
        bits |= bits_of(Test::on(load_bytes(from + i))) << i;
    return bits;
}

HWY_INLINE void copy_64(char* to, const char* from) {
    for (std::size_t i = 0; i < word_bits; i += byte_lanes) {
        hn::StoreU(load_bytes(from + i), byte_tag, reinterpret_cast<std::uint8_t*>(to + i));
    }
}

template <unsigned Byte>
struct Equals {
    static HWY_INLINE auto on(Bytes bytes) { return hn::Eq(bytes, splat(Byte)); }
};

template <unsigned Byte>
struct AtMost {
    static HWY_INLINE auto on(Bytes bytes) { return hn::Eq(hn::Min(bytes, splat(Byte)), bytes); }
};

template <unsigned Bit>
struct HasBit {
    static HWY_INLINE auto on(Bytes bytes) { return hn::TestBit(bytes, splat(Bit)); }
};

/// Appends `first` plus the number of each set bit, where that lies in `wanted`.
HWY_INLINE std::uint32_t* write_set_bits(Word bits, std::uint32_t first, Range wanted, std::uint32_t* out) {
    for (; bits != 0; bits &= bits - 1) {
        *out = first + std::countr_zero(bits);
        out += *out - wanted.begin < wanted.size();
    }
    return out;
}
