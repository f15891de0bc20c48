#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "motif/motif.hpp"
#include "support/text.hpp"
#include "zedmer/error.hpp"

namespace zedmer::motif_files {

struct Line {
    std::string_view text;      ///< Without blanks at either end; never empty.
    std::string_view indented;  ///< With the leading blanks, since a tab there is an empty cell.
    std::size_t number = 0;     ///< From 1.
};

/// Walks over the lines that are not blank. A copy remembers the place.
class LineCursor {
public:
    explicit LineCursor(std::string_view text) : rest_(text) {}

    std::optional<Line> next() {
        while (!rest_.empty()) {
            const std::string_view whole = rest_.substr(0, rest_.find('\n'));
            rest_.remove_prefix(std::min(whole.size() + 1, rest_.size()));
            ++number_;
            const std::string_view text = trim(whole);
            if (text.empty()) continue;
            return Line{text, whole.substr(0, text.data() - whole.data() + text.size()), number_};
        }
        return std::nullopt;
    }

private:
    std::string_view rest_;
    std::size_t number_ = 0;
};

/// A file's text, and the way to tell the user about one of its lines.
struct Source {
    std::string_view text;
    std::string_view file_name;
    WarningHandler on_warning;

    std::string locate(std::size_t line, const std::string& message) const {
        return std::string(file_name) + ": line " + std::to_string(line) + ": " + message;
    }

    [[noreturn]] void fail(std::size_t line, const std::string& message) const {
        throw UsageError(locate(line, message));
    }

    void warn(std::size_t line, const std::string& message) const {
        if (on_warning) on_warning(locate(line, message));
    }

    void warn_of_title(const Line& line) const {
        warn(line.number, "skipped " + in_quotes(line.text) + " as a title; start it with # to silence this");
    }

    void check_count(std::size_t line, std::size_t count) const {
        try {
            check_motif_count(count);
        } catch (const UsageError& error) {
            fail(line, error.what());
        }
    }
};

/// Removes the first word from `text` and returns it; empty if there is none.
inline std::string_view take_word(std::string_view& text) {
    text = trim(text);
    const auto word = text.substr(0, std::find_if(text.begin(), text.end(), is_blank) - text.begin());
    text.remove_prefix(word.size());
    return word;
}

inline std::string_view first_word(std::string_view text) {
    return take_word(text);
}

/// From the start of `first` to the end of `last`, which are parts of one text.
inline std::string_view spanning(std::string_view first, std::string_view last) {
    return {first.data(), static_cast<std::size_t>(last.data() - first.data()) + last.size()};
}

/// Also true of the comments and empty rows that a spreadsheet has quoted or padded with separators.
inline bool is_comment_or_empty_row(std::string_view line) {
    if (line.starts_with('#') || line.starts_with("\"#")) return true;
    return std::all_of(line.begin(), line.end(),
                       [](char c) { return c == ',' || c == ';' || c == '"' || is_blank(c); });
}

}  // namespace zedmer::motif_files
