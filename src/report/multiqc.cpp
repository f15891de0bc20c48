#include "report/multiqc.hpp"

#include "report/numbers.hpp"
#include "summary/digest.hpp"
#include "summary/json_writer.hpp"

namespace zedmer {
namespace {

// MultiQC pastes names into HTML, its scripts undo escapes, and it cuts a sample's name at a slash. So each
// character that could mean something becomes its full-width twin, which is 0xfee0 further on in Unicode.
std::string inert_in_multiqc(std::string_view name) {
    std::string inert;
    for (const char c : name) {
        if (std::string_view("<>&\"'/").find(c) == std::string_view::npos) {
            inert += c;
        } else {
            inert.append("\xef\xbc").append(1, static_cast<char>(c + 0x60));
        }
    }
    return inert;
}

struct MultiqcColumn {
    std::string key;
    std::string title;
    std::string description;
    bool is_percentage = false;
    std::vector<std::optional<double>> values = {};  ///< By sample.
};

std::vector<MultiqcColumn> multiqc_total_columns(std::span<const Sample> samples) {
    // MultiQC makes a column as wide as its title, and a short one would cut off large numbers.
    std::vector<MultiqcColumn> columns{
        {"sequences", "Sequences", "Sequences searched"},
        {"bases", "Bases searched", "Bases searched, N included"},
        {"hits", "Hits of all motifs", "Hits of all motifs together"},
        {"percent_with_hit", "With a hit", "Sequences with a hit of any motif", true}};
    for (const Sample& sample : samples) {
        const Totals& totals = sample.summary.totals;
        columns[0].values.emplace_back(totals.sequences);
        columns[1].values.emplace_back(totals.bases);
        columns[2].values.emplace_back(totals.hits);
        columns[3].values.emplace_back(100 * share_of(totals.sequences_with_hit, totals.sequences));
    }
    return columns;
}

void add_multiqc_motif_columns(std::span<const Sample> samples, std::vector<MultiqcColumn>& columns) {
    constexpr std::size_t most_motifs = 10;
    std::vector<MotifAcrossSamples> motifs = line_up_motifs(samples);
    keep_most_frequent(motifs, most_motifs);
    std::vector<std::string> names;
    names.reserve(motifs.size());
    for (const MotifAcrossSamples& row : motifs) names.push_back(inert_in_multiqc(row.motif->name));
    make_labels_distinct(names);
    for (std::size_t i = 0; i < motifs.size(); ++i) {
        // Keys become ids, so they hold no user's text; yet a motif must have the same key in every file.
        Digest digest;
        digest.add(names[i]);
        MultiqcColumn hits{"hits_" + digest.hex(), "Hits of " + names[i], "Hits of " + names[i]};
        MultiqcColumn share{"percent_with_" + digest.hex(), "With " + names[i],
                            "Sequences with a hit of " + names[i], true};
        for (std::size_t sample = 0; sample < samples.size(); ++sample) {
            hits.values.emplace_back();
            share.values.emplace_back();
            if (const MotifSummary* const motif = motifs[i].in_sample[sample]) {
                hits.values.back() = motif->hits;
                share.values.back() =
                    100 * share_of(motif->sequences_with_hit, samples[sample].summary.totals.sequences);
            }
        }
        columns.push_back(std::move(hits));
        columns.push_back(std::move(share));
    }
}

void write_multiqc_heading(JsonWriter& writer, const MultiqcColumn& column) {
    writer.member(column.key, [&] {
        writer.member("title", column.title);
        writer.member("description", column.description);
        writer.member("format", column.is_percentage ? "{:,.2f}" : "{:,.0f}");
        writer.member("scale", column.is_percentage ? "Oranges" : "Blues");
        writer.member("min", 0);
        if (!column.is_percentage) return;
        writer.member("max", 100);
        writer.member("suffix", "%");
    });
}

}  // namespace

std::string multiqc_content(std::span<const Sample> samples) {
    std::vector<MultiqcColumn> columns = multiqc_total_columns(samples);
    add_multiqc_motif_columns(samples, columns);
    std::vector<std::string> labels;
    for (const Sample& sample : samples) labels.push_back(inert_in_multiqc(sample.label));
    make_labels_distinct(labels);

    JsonWriter writer;
    const auto write_row = [&](std::size_t sample) {
        for (const MultiqcColumn& column : columns) {
            const std::optional<double> value = column.values[sample];
            if (value && column.is_percentage) writer.member(column.key, *value);
            if (value && !column.is_percentage) writer.member(column.key, static_cast<std::uint64_t>(*value));
        }
    };
    writer.object([&] {
        writer.member("id", "zedmer");
        writer.member("section_name", "zedmer");
        writer.member("description",
                      "Hits of DNA motifs. Up to ten motifs have columns: those with the most hits.");
        writer.member("plot_type", "table");
        writer.member("pconfig", [&] {
            writer.member("id", "zedmer_table");
            writer.member("title", "zedmer: motif hits");
            writer.member("namespace", "zedmer");
        });
        writer.member("headers", [&] {
            for (const MultiqcColumn& column : columns) write_multiqc_heading(writer, column);
        });
        writer.member("data", [&] {
            for (std::size_t sample = 0; sample < samples.size(); ++sample)
                writer.member(labels[sample], [&] { write_row(sample); });
        });
    });
    return writer.text();
}

}  // namespace zedmer
