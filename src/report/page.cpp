#include "report/page.hpp"

#include "embedded/report_script.hpp"
#include "embedded/report_style.hpp"
#include "report/density_plot.hpp"
#include "report/markup.hpp"
#include "report/motif_tables.hpp"
#include "report/numbers.hpp"
#include "report/run_facts.hpp"

namespace zedmer {
namespace {

// The policy makes the browser refuse to load anything, whatever the page came to hold.
constexpr std::string_view page_form = R"(<!DOCTYPE html>
<html lang=en><head><meta charset=utf-8>
<meta http-equiv=Content-Security-Policy
 content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<meta name=viewport content="width=device-width, initial-scale=1">
<title>{} &ndash; zedmer report</title>
<style>
{}</style></head>
<body><header><p>zedmer motif report</p><h1>{}</h1></header>
<main>
{}</main>
<script>
{}</script></body></html>
)";

// What a page can hold and stay light. Several samples share it.
constexpr std::size_t most_plot_lanes = 60;
constexpr std::size_t most_detailed_motif_rows = 3000;

std::string sequence_figure(const Summary& summary, const SequenceSummary& sequence) {
    const std::string searched =
        sequence.bases == sequence.length ? "" : filled(" ({} searched)", {with_commas(sequence.bases)});
    return filled(
        "<figure><figcaption><b>{}</b> {} bp{}, {}</figcaption>{}</figure>\n",
        {html_text(sequence.name), with_commas(*sequence.length), searched, counted(sequence.hits, "hit"),
         sequence.hits == 0 ? "" : density_svg(summary, sequence.density, "Position")});
}

std::string overlay_figure(const Summary& summary) {
    const Totals& totals = summary.totals;
    const std::uint64_t longest = summary.longest.front().bases;
    const double mean = share_of(totals.bases, totals.sequences);
    const std::string lengths =
        mean == static_cast<double>(longest)
            ? filled("Each is {} bp long.", {with_commas(longest)})
            : filled("They average {} bp and the longest has {}, so fewer reach the later positions.",
                     {html_text(roughly(mean)), with_commas(longest)});
    return filled("<figure><figcaption><b>All {}</b> laid over each other. {}</figcaption>{}</figure>\n",
                  {counted(totals.sequences, "sequence"), lengths,
                   density_svg(summary, summary.positions, "Position in the sequence")});
}

std::string density_note(const Summary& summary) {
    const Totals& totals = summary.totals;
    std::string note = "<p class=note>A hit is counted at its leftmost base.";
    if (!summary.settings.circular) note += " None starts so near the end that it would not fit.";
    if (summary.track_count() > 1) note += " Each motif has its own scale.";
    if (share_of(totals.known_bases(), totals.bases) < 0.99) note += " Runs of N leave gaps.";
    if (totals.skipped_as_masked > 0) note += " Masked bases leave gaps.";
    if (summary.settings.region_digest && totals.stretches > totals.sequences)
        note += " Bases between the regions were not searched.";
    return note + "</p>\n";
}

// Reads are laid over each other, chromosomes are drawn one by one, and what lies between gets both.
std::string density_figures(const Summary& summary, std::size_t most_lanes) {
    constexpr std::uint64_t longest_read = 2000;
    constexpr std::uint64_t longest_overlaid = 1'000'000;
    const Totals& totals = summary.totals;
    if (totals.hits == 0 || summary.longest.empty())
        return totals.bases == 0 ? "<p>There were no bases to search.</p>\n" : "<p>No hits were found.</p>\n";
    const bool is_overlaid = totals.sequences > summary.longest.size() && !summary.settings.region_digest &&
                             summary.positions.end <= longest_overlaid;
    const std::string overlay = is_overlaid ? overlay_figure(summary) : "";
    std::string figures = density_note(summary);
    if (is_overlaid && summary.positions.end <= longest_read) return figures + overlay;
    const std::size_t shown =
        std::clamp<std::size_t>(most_lanes / summary.track_count(), 1, summary.longest.size());
    if (shown < totals.sequences) {
        figures += filled("<p>The longest {} of {}:</p>\n",
                          {with_commas(shown), counted(totals.sequences, "sequence")});
    }
    for (std::size_t i = 0; i < shown; ++i) figures += sequence_figure(summary, summary.longest[i]);
    return figures + overlay;
}

std::string body_of_one_sample(const Sample& sample) {
    const Summary& summary = sample.summary;
    return filled("{}{}<h2>Motifs</h2>\n{}{}<h2>Where the hits are</h2>\n{}",
                  {totals_tiles(summary), settings_list(summary), motif_table(summary, true),
                   motif_table_notes({&sample, 1}), density_figures(summary, most_plot_lanes)});
}

std::string body_of_several_samples(std::span<const Sample> samples) {
    constexpr std::size_t most_unfolded = 4;
    std::string body = "<h2>Samples</h2>\n" + totals_table(samples);
    if (were_searched_differently(samples)) {
        body +=
            "<p class=caution>These samples were not all searched with the same motifs and settings. "
            "See each sample below before you compare them.</p>\n";
    }
    body += filled("<h2>Motifs</h2>\n{}{}<h2>Each sample</h2>\n",
                   {motif_comparison_table(samples), motif_table_notes(samples)});
    for (const auto& [label, summary] : samples) {
        const bool has_room = summary.motifs.size() * samples.size() <= most_detailed_motif_rows;
        body += filled("<details{}><summary>{}</summary>\n{}{}{}</details>\n",
                       {samples.size() <= most_unfolded ? " open" : "", html_text(label),
                        settings_list(summary), has_room ? motif_table(summary, false) : "",
                        density_figures(summary, most_plot_lanes / samples.size())});
    }
    return body;
}

}  // namespace

std::string report_page(std::span<const Sample> samples) {
    const bool is_one = samples.size() == 1;
    const std::string title = is_one ? html_text(samples[0].label) : counted(samples.size(), "sample");
    return filled(page_form, {title, embedded::report_style, title,
                              is_one ? body_of_one_sample(samples[0]) : body_of_several_samples(samples),
                              embedded::report_script});
}

}  // namespace zedmer
