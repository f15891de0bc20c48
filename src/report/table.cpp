#include "report/table.hpp"

#include <algorithm>

#include "report/markup.hpp"
#include "report/numbers.hpp"
#include "support/text.hpp"

namespace zedmer {

void HtmlTable::add_column(Column kind, std::string title, std::string explanation, std::string group) {
    headings_.push_back({kind, std::move(title), std::move(explanation), std::move(group)});
}

void HtmlTable::add_name(const std::string& markup) {
    body_ += filled("<th scope=row><div>{}</div></th>", {markup});
}

void HtmlTable::add_text(const std::string& markup) {
    body_ += filled("<td class=text>{}</td>", {markup});
}

void HtmlTable::add_count(std::uint64_t count) {
    body_ += filled("<td>{}</td>", {with_commas(count)});
}

void HtmlTable::add_number(double sort_key, const std::string& markup) {
    body_ += filled(R"(<td data-key="{}">{}</td>)", {format_real(sort_key, 9), markup});
}

void HtmlTable::add_nothing() {
    body_ += "<td>&ndash;</td>";
}

std::string HtmlTable::group_row() const {
    if (headings_.back().group.empty()) return "";
    std::string row = "<tr class=groups>";
    for (auto first = headings_.begin(); first != headings_.end();) {
        const auto after = std::find_if(first, headings_.end(),
                                        [&](const Heading& other) { return other.group != first->group; });
        row += filled("<th colspan={}>{}</th>", {std::to_string(after - first), first->group});
        first = after;
    }
    return row + "</tr>";
}

std::string HtmlTable::html(const std::string& kind) const {
    constexpr std::size_t most_rows_without_search = 15;
    std::string titles;
    for (const Heading& heading : headings_) {
        const bool sorts = heading.kind != Column::picture && rows_ > 1;
        titles += filled(R"(<th scope=col class={} title="{}">{}</th>)",
                         {heading.kind == Column::number ? "number" : "text", heading.explanation,
                          sorts ? filled("<button>{}</button>", {heading.title}) : heading.title});
    }
    const std::string search =
        rows_ <= most_rows_without_search
            ? ""
            : filled("<p><label>Find <input type=search></label> <output>{}</output></p>",
                     {counted(rows_, "row")});
    return filled(
        "<div class=listing>{}<div class=scroll tabindex=0><table class={}><thead>{}<tr>{}</tr></thead>\n"
        "<tbody>{}</tr></tbody></table></div></div>\n",
        {search, kind, group_row(), titles, body_});
}

}  // namespace zedmer
