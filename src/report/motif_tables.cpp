#include "report/motif_tables.hpp"

#include <cmath>

#include "report/logo.hpp"
#include "report/markup.hpp"
#include "report/numbers.hpp"
#include "report/table.hpp"
#include "summary/expectation.hpp"
#include "summary/readable_name.hpp"

namespace zedmer {
namespace {

using Column = HtmlTable::Column;

bool has_motif_that(const Summary& summary, auto holds) {
    return std::any_of(summary.motifs.begin(), summary.motifs.end(), holds);
}

bool has_matrices(const Summary& summary) {
    return has_motif_that(summary, [](const MotifSummary& motif) { return motif.matrix.has_value(); });
}

std::string motif_picture(const MotifSummary& motif) {
    constexpr std::size_t longest_pattern = 40;
    if (motif.matrix) return logo_svg(*motif.matrix);
    return filled("<code>{}</code>", {html_text(shortened(*motif.pattern, longest_pattern))});
}

// The square root of a Poisson count has a standard deviation near 1/2, whatever its mean.
bool is_beyond_noise(double observed, double expected) {
    constexpr double deviations = 3;
    // That rule fails for tiny means, where the chance of any hit is about the mean itself.
    if (expected < 0.05) return observed > 1 || expected < 0.001;
    return 2 * std::abs(std::sqrt(observed + 0.375) - std::sqrt(expected + 0.375)) > deviations;
}

void add_ratio_cell(HtmlTable& table, const MotifSummary& motif, std::optional<double> expected) {
    constexpr double most_doublings = 3;
    constexpr double pixels_a_doubling = 10;
    if (motif.matrix && !motif.matrix->slack)
        return table.add_number(-1, "<small>cannot reach threshold</small>");
    // Where far less than one hit is expected, finding none says nothing.
    if (!expected || *expected <= 0 || (motif.hits == 0 && *expected < 1)) return table.add_nothing();
    const auto observed = static_cast<double>(motif.hits);
    const double ratio = std::min(1e300, observed / *expected);
    const double doublings =
        ratio == 0 ? most_doublings : std::min(most_doublings, std::abs(std::log2(ratio)));
    table.add_number(
        ratio, filled(R"({}<i class="{}{}" style="--w:{}px"></i>)",
                      {ratio > 1e6 ? "&gt;1,000,000" : html_text(roughly(ratio)),
                       ratio < 1 ? "fewer" : "more", is_beyond_noise(observed, *expected) ? "" : " noise",
                       std::to_string(std::lround(doublings * pixels_a_doubling))}));
}

void add_share_cell(HtmlTable& table, std::uint64_t with_hit, std::uint64_t sequences) {
    table.add_number(share_of(with_hit, sequences),
                     filled("{} <small>({})</small>",
                            {with_commas(with_hit), html_text(as_percentage(with_hit, sequences))}));
}

/// The columns that say something about this sample.
struct MotifColumns {
    MotifColumns(const Summary& summary, bool with_logos)
        : picture(with_logos),
          stranded(has_motif_that(summary, [](const MotifSummary& m) { return m.plus + m.minus > 0; })),
          unstranded(has_motif_that(summary, [](const MotifSummary& m) { return m.unstranded > 0; })),
          levels(summary.settings.mismatches > 0 ? summary.mismatch_levels() : 0),
          sequences(summary.totals.sequences > 1),
          chance(!summary.settings.best) {}

    bool picture, stranded, unstranded;
    std::size_t levels;
    bool sequences, chance;
};

void add_motif_headings(HtmlTable& table, const Summary& summary, const MotifColumns& columns) {
    table.add_column(Column::text, "Motif");
    if (columns.picture)
        table.add_column(Column::picture, has_matrices(summary) ? "Logo (0 to 2 bits)" : "Pattern");
    table.add_column(Column::number, "Hits");
    if (columns.stranded) table.add_column(Column::number, "+&nbsp;strand");
    if (columns.stranded) table.add_column(Column::number, "&minus;&nbsp;strand");
    if (columns.unstranded)
        table.add_column(Column::number, "Palindromic",
                         "Sites that read the same on both strands, each counted once");
    for (std::size_t level = 0; level < columns.levels; ++level) {
        const bool takes_higher = level + 1 == columns.levels && level < summary.settings.mismatches;
        table.add_column(Column::number, level == 0 ? "Exact"
                                                    : filled("{}{}&nbsp;mismatch{}",
                                                             {std::to_string(level), takes_higher ? "+" : "",
                                                              level == 1 ? "" : "es"}));
    }
    if (columns.sequences) table.add_column(Column::number, "Sequences with&nbsp;a&nbsp;hit");
    if (!columns.chance) return;
    table.add_column(Column::number, "Expected", "Hits in random sequence of the same base composition");
    table.add_column(Column::number, "Observed / expected");
}

void add_motif_row(HtmlTable& table, const Summary& summary, const MotifColumns& columns,
                   const MotifSummary& motif) {
    table.begin_row();
    table.add_name(html_text(motif.name));
    if (columns.picture) table.add_text(motif_picture(motif));
    table.add_count(motif.hits);
    const auto add_count_if = [&](bool applies, std::uint64_t hits) {
        applies ? table.add_count(hits) : table.add_nothing();
    };
    if (columns.stranded) add_count_if(motif.unstranded == 0, motif.plus);
    if (columns.stranded) add_count_if(motif.unstranded == 0, motif.minus);
    if (columns.unstranded) add_count_if(motif.plus + motif.minus == 0, motif.unstranded);
    for (std::size_t level = 0; level < columns.levels; ++level)
        motif.pattern ? table.add_count(motif.by_mismatches[level]) : table.add_nothing();
    if (columns.sequences) add_share_cell(table, motif.sequences_with_hit, summary.totals.sequences);
    const std::optional<double> expected = hits_by_chance(summary, motif);
    if (!expected) return;
    table.add_number(*expected, html_text(roughly(*expected)));
    add_ratio_cell(table, motif, expected);
}

std::string unlisted_motifs_note(const Summary& summary) {
    const std::uint64_t unlisted = summary.settings.motif_count - summary.motifs.size();
    if (unlisted == 0) return "";
    return filled(
        "<p>Only the first {} are listed. The other {} had {} in {}; "
        "<code>zedmer count --total</code> lists every motif.</p>\n",
        {counted(summary.motifs.size(), "motif"), with_commas(unlisted),
         counted(summary.other_motifs.hits, "hit"),
         counted(summary.other_motifs.sequences_with_hit, "sequence")});
}

}  // namespace

std::string motif_table(const Summary& summary, bool with_logos) {
    const MotifColumns columns(summary, with_logos);
    HtmlTable table;
    add_motif_headings(table, summary, columns);
    for (const MotifSummary& motif : summary.motifs) add_motif_row(table, summary, columns, motif);
    return table.html("motifs") + unlisted_motifs_note(summary);
}

std::string motif_comparison_table(std::span<const Sample> samples) {
    constexpr std::size_t most_motifs_times_samples = 12'000;
    std::vector<MotifAcrossSamples> rows = line_up_motifs(samples);
    const std::size_t motif_count = rows.size();
    keep_most_frequent(rows, std::max<std::size_t>(10, most_motifs_times_samples / samples.size()));
    // The share with a hit is worth its width for reads, but not for a few chromosomes.
    const bool has_many_sequences = std::any_of(samples.begin(), samples.end(), [](const Sample& s) {
        return s.summary.totals.sequences > Summary::most_sequences;
    });
    HtmlTable table;
    table.add_column(Column::text, "Motif");
    table.add_column(Column::picture, has_matrices(samples[0].summary) ? "Logo (0 to 2 bits)" : "Pattern");
    for (const Sample& sample : samples) {
        const std::string group = html_text(sample.label);
        table.add_column(Column::number, "Hits", "", group);
        if (has_many_sequences) table.add_column(Column::number, "Sequences with&nbsp;a&nbsp;hit", "", group);
        table.add_column(Column::number, "Observed / expected", "", group);
    }
    for (const MotifAcrossSamples& row : rows) {
        table.begin_row();
        table.add_name(html_text(row.motif->name));
        table.add_text(motif_picture(*row.motif));
        for (std::size_t i = 0; i < samples.size(); ++i) {
            const MotifSummary* const motif = row.in_sample[i];
            if (motif == nullptr) {
                for (int cells = has_many_sequences ? 3 : 2; cells > 0; --cells) table.add_nothing();
                continue;
            }
            const Summary& summary = samples[i].summary;
            table.add_count(motif->hits);
            if (has_many_sequences)
                add_share_cell(table, motif->sequences_with_hit, summary.totals.sequences);
            add_ratio_cell(table, *motif, hits_by_chance(summary, *motif));
        }
    }
    std::string html = table.html("comparison");
    const auto has_gap = [](const MotifAcrossSamples& row) {
        return std::count(row.in_sample.begin(), row.in_sample.end(), nullptr) > 0;
    };
    if (std::any_of(rows.begin(), rows.end(), has_gap))
        html +=
            "<p class=note>A dash under Hits means that the sample's summary does not list the motif.</p>\n";
    if (rows.size() < motif_count) {
        html += filled(
            "<p>These are the {} with the most hits, of {}. A report of fewer samples shows more.</p>\n",
            {counted(rows.size(), "motif"), with_commas(motif_count)});
    }
    for (const Sample& sample : samples) {
        if (sample.summary.motifs.size() == sample.summary.settings.motif_count) continue;
        return html +
               "<p>A summary lists only the first motifs of a very large set. The totals count them "
               "all.</p>\n";
    }
    return html;
}

std::string motif_table_notes(std::span<const Sample> samples) {
    const auto any_sample = [&](auto holds) {
        return std::any_of(samples.begin(), samples.end(), [&](const Sample& s) { return holds(s.summary); });
    };
    std::string notes = "<p class=note>";
    if (any_sample([](const Summary& s) { return !s.settings.best; })) {
        notes +=
            "<b>Expected</b> is the average for random sequence with the same shares of A, C, G and T. Bars "
            "show "
            "<span class=fewer>fewer</span> or <span class=more>more</span> hits than that, up to 8 times, "
            "and are "
            "<span class=noise>grey</span> where chance could explain the difference. Real DNA is not random "
            "(repeats, scarce CpG), so a difference is a lead and not a test.";
    }
    if (any_sample([](const Summary& s) { return s.settings.best; }))
        notes += " With only the best hit of each sequence kept, there is no expected count.";
    if (any_sample([](const Summary& s) { return s.settings.no_overlap; }))
        notes += " Overlapping hits were dropped, but the expected counts include them.";
    if (any_sample([](const Summary& s) {
            return has_motif_that(s, [](const MotifSummary& m) { return m.matrix && !m.matrix->slack; });
        })) {
        notes +=
            " A matrix that <b>cannot reach the threshold</b> is too short or vague for the p-value asked "
            "for.";
    }
    return notes + "</p>\n";
}

}  // namespace zedmer
