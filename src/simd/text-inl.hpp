// From the text of FASTA and FASTQ to bit planes.

/// IUPAC letters and X in either case, and - . *
struct SequenceLetter {
    // Each bit stands for a row of the ASCII table: 1 for * to /, 2 for A to O, 4 for P to Z.
    static constexpr std::uint8_t by_high_nibble[16] = {0, 0, 1, 0, 2, 4, 2, 4, 0, 0, 0, 0, 0, 0, 0, 0};
    static constexpr std::uint8_t by_low_nibble[16] = {0, 2, 6, 6, 6, 4, 4, 6, 6, 4, 1, 2, 0, 3, 3, 0};

    static HWY_INLINE auto on(Bytes bytes) {
        const Bytes rows = look_up(by_low_nibble, hn::And(bytes, splat(15)));
        return hn::Ne(hn::And(rows, look_up(by_high_nibble, hn::ShiftRight<4>(bytes))), splat(0));
    }
};

/// A, C, G, T and U in either case: the low nibble picks the one letter that the byte could be.
struct PlainBase {
    static constexpr std::uint8_t by_low_nibble[16] = {0, 'a', 0, 'c', 't', 'u', 0, 'g',
                                                       0, 0,   0, 0,   0,   0,   0, 0};

    static HWY_INLINE auto on(Bytes bytes) {
        return hn::Eq(look_up(by_low_nibble, hn::And(bytes, splat(15))), hn::Or(bytes, splat(0x20)));
    }
};

struct NotQuality {
    static HWY_INLINE auto on(Bytes bytes) {
        return hn::Not(AtMost<'~' - '!'>::on(hn::Sub(bytes, splat('!'))));
    }
};

/// Copies 64 bytes but those whose bits are set. What it leaves after them is arbitrary.
HWY_INLINE void copy_without(char* out, const char* in, Word dropped) {
#if HWY_TARGET == HWY_AVX3_DL
    // Highway 1.0 does not compress bytes.
    _mm512_storeu_si512(out, _mm512_maskz_compress_epi8(~dropped, load_bytes(in).raw));
#else
    // Copy all, then pull the rest down over each dropped byte. Most blocks have none or one, so the first
    // pull is unconditional: with nothing to drop it lands past the letters.
    copy_64(out, in);
    std::size_t pulled = 0;
    do {
        const std::size_t at = std::countr_zero(dropped);
        copy_64(out + at - pulled++, in + at + 1);
        dropped &= dropped - 1;
    } while (dropped != 0);
#endif
}

CopiedLetters copy_fasta_lines(std::string_view text, char* letters) {
    const char* in = text.data();
    const char* const end = in + text.size();
    char* out = letters;
    std::size_t lines = 0;
    for (std::size_t taken = word_bits; taken == word_bits; in += taken) {
        Word breaks = test_64<Equals<'\n'>>(in);
        Word dropped = breaks;
        const Word others = ~(test_64<SequenceLetter>(in) | breaks);
        if (HWY_UNLIKELY(others != 0 || end - in < static_cast<std::ptrdiff_t>(word_bits))) {
            const Word in_text = low_bits(end - in);
            dropped |= test_64<Equals<'\r'>>(in) & (breaks & in_text) >> 1;
            taken = std::countr_zero((others & ~dropped) | ~in_text);
            dropped &= low_bits(taken);
            breaks &= dropped;
        }
        copy_without(out, in, dropped);
        out += taken - std::popcount(dropped);
        lines += std::popcount(breaks);
    }
    return {static_cast<std::size_t>(in - text.data()), static_cast<std::size_t>(out - letters), lines};
}

/// The first byte that passes the test; `end` or beyond if there is none before it.
template <class Test>
HWY_INLINE const char* find_byte(const char* in, const char* end) {
    for (; in < end; in += word_bits) {
        if (const Word found = test_64<Test>(in)) return in + std::countr_zero(found);
    }
    return in;
}

/// Steps over LF or CRLF, if that is what `in` points at.
HWY_INLINE bool skip_line_end(const char*& in, const char* end) {
    if (in < end && *in == '\r') ++in;
    return in < end && *in++ == '\n';
}

HWY_INLINE bool skip_rest_of_line(const char*& in, const char* end) {
    in = find_byte<AtMost<'\r'>>(in, end);
    while (in < end && *in == '\t') in = find_byte<AtMost<'\r'>>(in + 1, end);
    return skip_line_end(in, end);
}

HWY_INLINE std::size_t copy_letters(const char* in, const char* end, char* out) {
    std::size_t count = 0;
    for (; in + count < end; count += word_bits) {
        copy_64(out + count, in + count);
        if (const Word others = ~test_64<SequenceLetter>(in + count)) return count + std::countr_zero(others);
    }
    return count;
}

CopiedLetters copy_fastq_records(std::string_view text, char* letters, std::span<FastqRecord> records) {
    const char* const end = text.data() + text.size();
    CopiedLetters done;
    for (FastqRecord& record : records) {
        const char* in = text.data() + done.consumed;
        if (in == end || *in++ != '@') break;
        const char* const name = in;
        const std::size_t name_length = find_byte<AtMost<' '>>(name, end) - name;
        if (name_length == 0 || !skip_rest_of_line(in, end)) break;
        const std::size_t count = copy_letters(in, end, letters + done.written);
        in += count;
        if (!skip_line_end(in, end) || in == end || *in != '+' || !skip_rest_of_line(in, end)) break;
        if (find_byte<NotQuality>(in, end) != in + count) break;
        in += count;
        if (!skip_line_end(in, end)) break;
        record = {static_cast<std::uint32_t>(name - text.data()), static_cast<std::uint32_t>(name_length),
                  static_cast<std::uint32_t>(count)};
        done = {static_cast<std::size_t>(in - text.data()), done.written + count, done.lines + 4};
    }
    return done;
}

// In ASCII, bit 2 is set in G, T and U, and bit 1 in C and G: they are the high plane, and low XOR high.
void pack(const char* letters, PackedBases& bases) {
    Word* const low = bases.low();
    Word* const high = bases.high();
    Word* const valid = bases.valid();
    const std::size_t words = words_for(bases.size());
    for (std::size_t word = 0; word < words; ++word) {
        const char* const in = letters + word * word_bits;
        const Word is_base = test_64<PlainBase>(in);
        const Word g_or_t = test_64<HasBit<4>>(in);
        const Word c_or_g = test_64<HasBit<2>>(in);
        valid[word] = is_base;
        high[word] = g_or_t;
        low[word] = g_or_t ^ c_or_g;
    }
    for (std::size_t word = 0; bases.with_mask() && word < words; ++word) {
        bases.masked()[word] = ~test_64<AtMost<'a' - 1>>(letters + word * word_bits);
    }
}
