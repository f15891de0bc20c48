#pragma once

#include "summary/summary.hpp"

namespace zedmer {

/// A whole summary, as one of those that a report shows.
struct Sample {
    std::string label;  ///< Text, not markup. No two samples have the same.
    Summary summary;
};

/// Samples that share a name are told apart by their files.
std::vector<Sample> label_samples(std::vector<LoadedSummary> summaries);

/// Numbers each label that an earlier one has taken.
void make_labels_distinct(std::vector<std::string>& labels);

/// One motif in every sample; null where a sample was not searched for it.
struct MotifAcrossSamples {
    const MotifSummary* motif;
    std::vector<const MotifSummary*> in_sample;
    std::uint64_t hits = 0;
};

/// In order of first appearance. Motifs are the same if their names and letters or probabilities are.
std::vector<MotifAcrossSamples> line_up_motifs(std::span<const Sample> samples);

/// If there are more than `most`, keeps those with the most hits.
void keep_most_frequent(std::vector<MotifAcrossSamples>& motifs, std::size_t most);

}  // namespace zedmer
