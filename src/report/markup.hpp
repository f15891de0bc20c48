#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

namespace zedmer {

/// Text that stays text in an element or a quoted attribute, of HTML or SVG.
std::string html_text(std::string_view text);

/// `form` with each "{}" replaced by the next value, which is taken as markup and not searched again.
std::string filled(std::string_view form, std::initializer_list<std::string_view> values);

}  // namespace zedmer
