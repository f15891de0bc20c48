#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace zedmer {

/// An HTML table that the page's script sorts. Everything given to it is markup.
class HtmlTable {
public:
    enum class Column { text, number, picture };

    /// `group` is a title above it, shared with the neighbours that have the same.
    void add_column(Column kind, std::string title, std::string explanation = "", std::string group = "");

    void begin_row() { body_ += rows_++ == 0 ? "<tr>" : "</tr>\n<tr>"; }
    void add_name(const std::string& markup);
    void add_text(const std::string& markup);
    void add_count(std::uint64_t count);
    void add_number(double sort_key, const std::string& markup);
    void add_nothing();  ///< A number that does not apply. It sorts last either way.

    /// Long tables get a search box.
    std::string html(const std::string& kind) const;

private:
    struct Heading {
        Column kind;
        std::string title, explanation, group;
    };

    std::string group_row() const;

    std::vector<Heading> headings_;
    std::string body_;
    std::size_t rows_ = 0;
};

}  // namespace zedmer
