#include "report/markup.hpp"

namespace zedmer {

std::string html_text(std::string_view text) {
    constexpr std::string_view special = "&<>\"'";
    constexpr std::string_view references[] = {"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"};
    std::string escaped;
    for (const char c : text) {
        if (const std::size_t which = special.find(c); which != std::string_view::npos) {
            escaped += references[which];
        } else {
            escaped += c;
        }
    }
    return escaped;
}

std::string filled(std::string_view form, std::initializer_list<std::string_view> values) {
    std::string text;
    for (const std::string_view value : values) {
        const std::size_t gap = form.find("{}");
        text.append(form.substr(0, gap)).append(value);
        form = form.substr(gap).substr(2);
    }
    return text.append(form);
}

}  // namespace zedmer
