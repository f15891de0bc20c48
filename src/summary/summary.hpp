#pragma once

// What a summary file holds. Each fields() names the members as the file does, for writing and for reading;
// docs/summary-format.md explains them. Users keep these files, so a field that is added must be optional.

#include "summary/density.hpp"
#include "summary/run_settings.hpp"

namespace zedmer {

struct MatrixModel {
    std::vector<std::array<std::uint16_t, 4>> thousandths;  ///< The probabilities, for the logo.
    std::vector<DeficitColumn> deficits;
    std::optional<std::uint64_t> slack;  ///< Absent if no window can pass the threshold.

    bool operator==(const MatrixModel&) const = default;

    static void fields(auto& self, auto&& field) {
        field("thousandths", self.thousandths);
        field("deficits", self.deficits);
        field("slack", self.slack);
    }
};

struct MotifSummary {
    std::string name;
    std::optional<std::string> pattern;  ///< Without PAMs. A motif has this or a matrix.
    std::optional<MatrixModel> matrix;
    std::uint64_t hits = 0;
    std::uint64_t plus = 0;
    std::uint64_t minus = 0;
    std::uint64_t unstranded = 0;
    std::uint64_t sequences_with_hit = 0;
    std::vector<std::uint64_t> by_mismatches;  ///< Empty for a matrix. The last takes all higher numbers too.

    static void fields(auto& self, auto&& field) {
        field("name", self.name);
        field("hits", self.hits);
        field("plus", self.plus);
        field("minus", self.minus);
        field("unstranded", self.unstranded);
        field("sequences_with_hit", self.sequences_with_hit);
        field("by_mismatches", self.by_mismatches);
        field("pattern", self.pattern);
        field("matrix", self.matrix);
    }
};

/// The motifs that are not listed, taken together.
struct OtherMotifs {
    std::uint64_t hits = 0;
    std::uint64_t sequences_with_hit = 0;

    static void fields(auto& self, auto&& field) {
        field("hits", self.hits);
        field("sequences_with_hit", self.sequences_with_hit);
    }
};

struct Totals {
    std::uint64_t sequences = 0;
    std::uint64_t stretches = 0;  ///< Unbroken runs of searched bases; a hit lies within one.
    std::uint64_t bases = 0;
    std::array<std::uint64_t, 4> acgt{};
    std::uint64_t skipped_as_masked = 0;
    std::uint64_t hits = 0;
    std::uint64_t sequences_with_hit = 0;

    std::uint64_t known_bases() const { return acgt[0] + acgt[1] + acgt[2] + acgt[3]; }

    static void fields(auto& self, auto&& field) {
        field("sequences", self.sequences);
        field("stretches", self.stretches);
        field("bases", self.bases);
        field("acgt", self.acgt);
        field("skipped_as_masked", self.skipped_as_masked);
        field("hits", self.hits);
        field("sequences_with_hit", self.sequences_with_hit);
    }
};

struct SequenceSummary {
    std::uint64_t index = 0;  ///< From 0, through all the inputs.
    std::string name;
    std::optional<std::uint64_t> length;  ///< Absent if a later shard has the end.
    std::uint64_t bases = 0;              ///< Those searched.
    std::uint64_t hits = 0;
    Density density;

    static void fields(auto& self, auto&& field) {
        field("index", self.index);
        field("name", self.name);
        field("length", self.length);
        field("bases", self.bases);
        field("hits", self.hits);
        field("density", self.density);
    }
};

/// What a shard has of a sequence that its neighbours may have more of.
struct SharedSequence {
    SequenceSummary sequence;
    std::vector<std::uint64_t>
        motifs_with_hit;  ///< Ascending; one past the listed motifs stands for the others.

    static void fields(auto& self, auto&& field) {
        field("sequence", self.sequence);
        field("motifs_with_hit", self.motifs_with_hit);
    }
};

struct ShardSummary {
    std::uint64_t number = 1;
    std::uint64_t count = 1;
    std::string cuts;                    ///< Shards fit together only if they were cut by the same rule.
    std::vector<SharedSequence> shared;  ///< The first sequence, and the last if it goes on.

    static void fields(auto& self, auto&& field) {
        field("number", self.number);
        field("count", self.count);
        field("cuts", self.cuts);
        field("shared", self.shared);
    }
};

struct Summary {
    static constexpr std::string_view format_name = "zedmer-summary";
    static constexpr std::uint64_t format_version = 1;
    static constexpr std::size_t most_motifs = 2500;
    static constexpr std::size_t most_tracks = 8;
    static constexpr std::size_t most_sequences = 25;
    static constexpr std::size_t most_mismatch_levels = 9;

    std::string zedmer_version;
    std::string sample;
    RunSettings settings;
    Totals totals;
    std::vector<MotifSummary> motifs;  ///< The first ones.
    OtherMotifs other_motifs;
    Density positions;                     ///< All the sequences, laid over each other.
    std::vector<SequenceSummary> longest;  ///< Most searched bases first, then in input order.
    std::optional<ShardSummary> shard;

    std::size_t track_count() const {
        return motifs.size() == settings.motif_count && motifs.size() <= most_tracks ? motifs.size() : 1;
    }
    std::size_t mismatch_levels() const {
        return std::min<std::uint64_t>(settings.mismatches + 1, most_mismatch_levels);
    }

    /// Keeps a complete sequence if it is among the longest.
    void offer(SequenceSummary sequence) {
        if (sequence.bases == 0) return;
        const auto place =
            std::partition_point(longest.begin(), longest.end(), [&](const SequenceSummary& kept) {
                return kept.bases != sequence.bases ? kept.bases > sequence.bases
                                                    : kept.index < sequence.index;
            });
        longest.insert(place, std::move(sequence));
        if (longest.size() > most_sequences) longest.pop_back();
    }

    static void fields(auto& self, auto&& field) {
        field("zedmer_version", self.zedmer_version);
        field("sample", self.sample);
        field("settings", self.settings);
        field("totals", self.totals);
        field("motifs", self.motifs);
        field("other_motifs", self.other_motifs);
        field("positions", self.positions);
        field("longest", self.longest);
        field("shard", self.shard);
    }
};

/// A summary, with the file it came from for messages and labels.
struct LoadedSummary {
    std::string source;
    Summary summary;
};

}  // namespace zedmer
