#include "motif_files/enzymes.hpp"

#include <string>
#include <vector>

#include "embedded/enzyme_table.hpp"
#include "motif_files/motif_source.hpp"
#include "support/text.hpp"
#include "zedmer/error.hpp"

namespace zedmer {
namespace {

std::vector<Enzyme> parse_enzyme_table() {
    std::vector<Enzyme> table;
    motif_files::LineCursor lines(embedded::enzyme_table);
    while (const auto line = lines.next()) {
        if (line->text.starts_with('#')) continue;
        std::string_view rest = line->text;
        const std::string_view name = motif_files::take_word(rest);
        table.push_back({name, trim(rest)});
    }
    return table;
}

}  // namespace

std::span<const Enzyme> enzymes() {
    // Parsed on first use: a constant array of views would need relocating at every start.
    static const std::vector<Enzyme> table = parse_enzyme_table();
    return table;
}

Motif enzyme_motif(std::string_view name) {
    const std::string wanted = to_upper(trim(name));
    std::vector<std::string> names;
    for (const Enzyme& enzyme : enzymes()) {
        if (to_upper(enzyme.name) == wanted) return make_pattern_motif(enzyme.name, enzyme.site);
        names.emplace_back(enzyme.name);
    }
    const auto nearest = nearest_names(wanted, names, 5);
    throw UsageError("unknown enzyme " + in_quotes(name) + "; " +
                     (nearest.empty() ? "" : "nearest: " + join(nearest, ", ") + "; ") +
                     "'zedmer motifs --list-enzymes' lists them all");
}

}  // namespace zedmer
