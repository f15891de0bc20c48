#include "report/sample.hpp"

#include <map>
#include <set>

#include "summary/readable_name.hpp"

namespace zedmer {
namespace {

std::string motif_identity(const MotifSummary& motif) {
    std::string identity = motif.name + '\n' + motif.pattern.value_or("");
    if (!motif.matrix) return identity;
    for (const auto& column : motif.matrix->thousandths) {
        for (const std::uint16_t share : column) identity.append(std::to_string(share)).append(" ");
    }
    return identity;
}

}  // namespace

std::vector<Sample> label_samples(std::vector<LoadedSummary> summaries) {
    std::map<std::string, std::size_t> uses;
    for (const LoadedSummary& loaded : summaries) ++uses[loaded.summary.sample];
    std::vector<std::string> labels;
    for (const auto& [source, summary] : summaries) {
        labels.push_back(summary.sample);
        if (uses[summary.sample] > 1) labels.back().append(" (").append(readable_name(source)).append(")");
    }
    make_labels_distinct(labels);
    std::vector<Sample> samples;
    for (std::size_t i = 0; i < labels.size(); ++i)
        samples.push_back({std::move(labels[i]), std::move(summaries[i].summary)});
    return samples;
}

void make_labels_distinct(std::vector<std::string>& labels) {
    std::set<std::string> taken;
    for (std::string& label : labels) {
        const std::string plain = label;
        for (std::size_t number = 2; !taken.insert(label).second; ++number)
            label = plain + " #" + std::to_string(number);
    }
}

std::vector<MotifAcrossSamples> line_up_motifs(std::span<const Sample> samples) {
    std::vector<MotifAcrossSamples> rows;
    std::map<std::pair<std::string, std::size_t>, std::size_t> row_of;
    for (std::size_t sample = 0; sample < samples.size(); ++sample) {
        std::map<std::string, std::size_t> repeats;  // A run may have one motif twice.
        for (const MotifSummary& motif : samples[sample].summary.motifs) {
            const std::string identity = motif_identity(motif);
            const auto [place, is_new] = row_of.try_emplace({identity, repeats[identity]++}, rows.size());
            if (is_new) rows.push_back({&motif, std::vector<const MotifSummary*>(samples.size())});
            rows[place->second].in_sample[sample] = &motif;
            rows[place->second].hits += motif.hits;
        }
    }
    return rows;
}

void keep_most_frequent(std::vector<MotifAcrossSamples>& motifs, std::size_t most) {
    if (motifs.size() <= most) return;
    std::stable_sort(motifs.begin(), motifs.end(),
                     [](const auto& a, const auto& b) { return a.hits > b.hits; });
    motifs.resize(most);
}

}  // namespace zedmer
