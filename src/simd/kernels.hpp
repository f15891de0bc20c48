#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "dna/alphabet.hpp"
#include "dna/packed_bases.hpp"

namespace zedmer {

/// Kernels may read, and write to their outputs, this many bytes past the end.
inline constexpr std::size_t kernel_overrun = 256;

/// Offsets into packed bases, half-open.
struct Range {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;

    std::uint32_t size() const { return end - begin; }
};

struct CopiedLetters {
    std::size_t consumed = 0;
    std::size_t written = 0;
    std::size_t lines = 0;
};

struct FastqRecord {
    std::uint32_t name_offset;
    std::uint32_t name_length;
    std::uint32_t letter_count;
};

/// One pattern position in a filter: `plane` marks the bases that it accepts.
struct FilterStep {
    const Word* plane;
    std::uint32_t offset;
};

struct PlaneFilter {
    std::span<const FilterStep> strict;    ///< Must all match.
    std::span<const FilterStep> tolerant;  ///< May fail `mismatches` times in all.
    std::uint32_t mismatches = 0;
    std::uint32_t unchecked_steps = 0;  ///< Steps before it pays to ask whether any start is left.
};

/// The score deficits of one group of matrix columns, for each code of the bases under them.
struct DeficitTable {
    std::array<std::uint8_t, 64> deficits;
    std::uint32_t offset;
};

/// The vector code, compiled once for each target.
struct Kernels {
    std::string_view target;
    unsigned vector_bytes;
    unsigned bases_per_lookup;  ///< How many columns a DeficitTable covers.

    /// Copies sequence letters, dropping LF and CRLF, and stops at any other byte.
    CopiedLetters (*copy_fasta_lines)(std::string_view text, char* letters);

    /// Takes whole, regular four-line records, and stops before anything else. `lines` is four a record.
    CopiedLetters (*copy_fastq_records)(std::string_view text, char* letters, std::span<FastqRecord> records);

    /// Fills `bases`, which has the size of the letters already.
    void (*pack)(const char* letters, PackedBases& bases);

    /// How many A, C, G and T there are in the range.
    std::array<std::uint64_t, 4> (*count_each_base)(const PackedBases& bases, Range range);

    /// In the given words of `plane`, marks the valid bases that are in `set`.
    void (*select_bases)(const PackedBases& bases, BaseSet set, Range words, Word* plane);

    /// Writes the starts that pass, in order, and returns their number.
    std::size_t (*filter_planes)(const PlaneFilter& filter, Range starts, std::uint32_t* passed);

    /// For each base of the given words, a byte with its code and those of the next three, lowest bits first.
    void (*spread_codes)(const PackedBases& bases, Range words, std::uint8_t* codes);

    /// Writes the starts whose deficits sum to at most `limit`, which is below 255, and returns their number.
    std::size_t (*filter_deficits)(std::span<const DeficitTable> tables, std::uint8_t limit,
                                   const std::uint8_t* codes, Range starts, std::uint32_t* passed);
};

/// The targets that this processor runs, best first. The last is "scalar".
std::span<const Kernels* const> available_kernels();

/// Its name and version.
std::string vector_library();

/// The best target, or the one that ZEDMER_SIMD names. Throws UsageError if that one is not available.
const Kernels& chosen_kernels();

}  // namespace zedmer
