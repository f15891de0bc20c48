#include "report/run_facts.hpp"

#include "report/markup.hpp"
#include "report/numbers.hpp"
#include "report/table.hpp"
#include "summary/readable_name.hpp"
#include "support/text.hpp"

namespace zedmer {
namespace {

using NamedFacts = std::vector<std::pair<std::string, std::string>>;

std::string facts_html(std::string_view kind, const NamedFacts& facts) {
    std::string items;
    for (const auto& [name, text] : facts)
        items += filled("<div><dt>{}</dt><dd>{}</dd></div>", {name, html_text(text)});
    return filled("<dl class={}>{}</dl>\n", {kind, items});
}

void add_pattern_rules(const RunSettings& settings, NamedFacts& facts) {
    constexpr std::size_t longest_pam = 40;
    facts.emplace_back("Mismatches",
                       settings.mismatches == 0 ? "none" : "up to " + with_commas(settings.mismatches));
    if (!settings.pam.empty()) facts.emplace_back("3&prime; PAM", shortened(settings.pam, longest_pam));
    if (!settings.pam5.empty()) facts.emplace_back("5&prime; PAM", shortened(settings.pam5, longest_pam));
    if (settings.exact_3p > 0)
        facts.emplace_back("Exact at the 3&prime; end", counted(settings.exact_3p, "base"));
    if (settings.strand == "both")
        facts.emplace_back("Palindromes",
                           settings.palindromes_twice ? "counted on each strand" : "counted once");
}

void add_matrix_rules(const RunSettings& settings, NamedFacts& facts) {
    facts.emplace_back("Threshold", settings.relative_score
                                        ? "relative score at least " + format_real(*settings.relative_score)
                                        : "p-value at most " + format_real(settings.pvalue));
    const auto share = [&](std::size_t base) { return format_real(settings.background[base], 3); };
    facts.emplace_back("Background",
                       settings.background_from_motif
                           ? "from the motif file"
                           : filled("A {}, C {}, G {}, T {}", {share(0), share(1), share(2), share(3)}));
    facts.emplace_back("Pseudocount", format_real(settings.pseudocount));
}

NamedFacts search_rules(const Summary& summary) {
    const RunSettings& settings = summary.settings;
    const auto patterns =
        static_cast<std::size_t>(std::count_if(summary.motifs.begin(), summary.motifs.end(),
                                               [](const MotifSummary& m) { return m.pattern.has_value(); }));
    const bool lists_all = summary.motifs.size() == settings.motif_count;
    NamedFacts facts{{"Strands", settings.strand}};
    if (patterns > 0 || (!lists_all && settings.mismatches > 0)) add_pattern_rules(settings, facts);
    if (patterns < summary.motifs.size()) add_matrix_rules(settings, facts);
    if (settings.circular) facts.emplace_back("Sequences", "circular");
    if (settings.skip_masked) facts.emplace_back("Lower-case bases", "skipped");
    if (settings.no_overlap) facts.emplace_back("Overlapping hits", "dropped");
    if (settings.best) facts.emplace_back("Hits kept", "the best of each sequence and motif");
    return facts;
}

}  // namespace

std::string totals_tiles(const Summary& summary) {
    const Totals& totals = summary.totals;
    NamedFacts facts{{"Hits", with_commas(totals.hits)},
                     {"Motifs", with_commas(summary.settings.motif_count)},
                     {"Sequences", with_commas(totals.sequences)}};
    if (totals.sequences > 1)
        facts.emplace_back("Sequences with a hit",
                           as_percentage(totals.sequences_with_hit, totals.sequences));
    facts.emplace_back("Bases searched", with_commas(totals.bases));
    if (totals.known_bases() > 0)
        facts.emplace_back("GC content",
                           as_percentage(totals.acgt[1] + totals.acgt[2], totals.known_bases()));
    if (totals.known_bases() < totals.bases)
        facts.emplace_back("N or unknown", as_percentage(totals.bases - totals.known_bases(), totals.bases));
    if (totals.skipped_as_masked > 0)
        facts.emplace_back("Skipped as masked", as_percentage(totals.skipped_as_masked, totals.bases));
    return facts_html("totals", facts);
}

std::string totals_table(std::span<const Sample> samples) {
    HtmlTable table;
    table.add_column(HtmlTable::Column::text, "Sample");
    for (const char* const title : {"Hits", "Hits per Mb", "Motifs", "Sequences", "Sequences with a hit",
                                    "Bases searched", "GC content"})
        table.add_column(HtmlTable::Column::number, title);
    const auto add_percentage = [&](std::uint64_t part, std::uint64_t whole) {
        whole == 0 ? table.add_nothing()
                   : table.add_number(share_of(part, whole), html_text(as_percentage(part, whole)));
    };
    for (const auto& [label, summary] : samples) {
        const Totals& totals = summary.totals;
        const double per_megabase = 1e6 * share_of(totals.hits, totals.bases);
        table.begin_row();
        table.add_name(html_text(label));
        table.add_count(totals.hits);
        table.add_number(per_megabase, html_text(roughly(per_megabase)));
        table.add_count(summary.settings.motif_count);
        table.add_count(totals.sequences);
        add_percentage(totals.sequences_with_hit, totals.sequences);
        table.add_count(totals.bases);
        add_percentage(totals.acgt[1] + totals.acgt[2], totals.known_bases());
    }
    return table.html("samples");
}

std::string settings_list(const Summary& summary) {
    const RunSettings& settings = summary.settings;
    std::string inputs = join(settings.inputs, ", ");
    if (settings.input_count > settings.inputs.size())
        inputs += " and " + with_commas(settings.input_count - settings.inputs.size()) + " more";
    NamedFacts facts = search_rules(summary);
    facts.emplace(facts.begin(), "Input", inputs);
    if (settings.region_digest) facts.emplace_back("Limited to", counted(summary.totals.stretches, "region"));
    facts.emplace_back("Searched with", "zedmer " + summary.zedmer_version);
    return facts_html("settings", facts);
}

bool were_searched_differently(std::span<const Sample> samples) {
    const NamedFacts first = search_rules(samples[0].summary);
    return std::any_of(samples.begin(), samples.end(), [&](const Sample& sample) {
        return search_rules(sample.summary) != first ||
               sample.summary.settings.region_digest != samples[0].summary.settings.region_digest ||
               sample.summary.settings.motif_digest != samples[0].summary.settings.motif_digest;
    });
}

}  // namespace zedmer
