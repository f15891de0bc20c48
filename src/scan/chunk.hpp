#pragma once

#include <optional>
#include <string>
#include <vector>

#include "dna/packed_bases.hpp"
#include "simd/kernels.hpp"

namespace zedmer {

/// The part of one record that a chunk answers for. Offsets are into the chunk's bases:
///
///     context   [..........................................]   what flanks may show
///     owned           [....................]                   where hits start
///     hit_limit                                    ^           where hits must have ended
struct Segment {
    std::uint64_t record;         ///< Counts from 0 through all the inputs.
    std::uint64_t origin;         ///< An offset plus this, modulo 2^64, is a position in the record.
    std::uint64_t record_length;  ///< Only if `closes`, or for a ring whose end is in the chunk; otherwise 0.
    Range name;
    Range context;
    Range owned;
    std::uint32_t hit_limit;
    bool closes = false;         ///< The record ends here, and this run is the one that reports it.
    bool is_ring_end = false;    ///< The ring's first bases follow its last.
    bool is_whole_ring = false;  ///< A flank before the context goes on at the ring's end.

    struct Flanks {
        std::uint32_t before, after;
    };

    /// How much of a flank of `wanted` bases there is on each side of a hit.
    Flanks flanks_of(Range hit, std::uint32_t wanted) const {
        if (is_ring_end) wanted = std::min<std::uint64_t>(wanted, record_length - hit.size());
        return {is_whole_ring ? wanted : std::min(wanted, hit.begin - context.begin),
                std::min(wanted, context.end - hit.end)};
    }

    /// Appends a hit's bases with those flanks.
    void copy_with_flanks(const PackedBases& bases, Range hit, Flanks flanks, PackedBases& to) const {
        const std::uint32_t unwrapped = std::min(flanks.before, hit.begin - context.begin);
        if (const std::uint32_t wrapped = flanks.before - unwrapped; wrapped > 0) {
            to.append(bases, context.begin + record_length - wrapped, wrapped);
        }
        to.append(bases, hit.begin - unwrapped, unwrapped + hit.size() + flanks.after);
    }
};

/// The unit of work: a slice of a chromosome, or thousands of reads. It owns the hits that start in its
/// segments, and carries enough of the neighbouring bases to finish them.
struct Chunk {
    explicit Chunk(bool with_mask) : bases(with_mask) {}

    PackedBases bases;
    std::vector<Segment> segments;  ///< In order; what they own does not overlap.
    std::string names;
    std::size_t longest_name = 0;
    std::size_t input = 0;           ///< Which of the run's inputs the records are from.
    std::optional<double> progress;  ///< The share of the run that is done with this chunk, if that is known.

    std::string_view name_of(const Segment& segment) const {
        return {names.data() + segment.name.begin, segment.name.size()};
    }

    Range add_name(std::string_view name) {
        const auto begin = static_cast<std::uint32_t>(names.size());
        names += name;
        longest_name = std::max(longest_name, name.size());
        return {begin, static_cast<std::uint32_t>(names.size())};
    }
};

}  // namespace zedmer
