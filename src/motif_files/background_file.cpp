#include "motif_files/background_file.hpp"

#include <algorithm>

#include "motif_files/base_frequencies.hpp"

namespace zedmer {
namespace {

bool is_higher_order_line(std::string_view line) {
    const std::string_view word = motif_files::take_word(line);
    return word.size() > 1 && std::all_of(word.begin(), word.end(), bases_of) &&
           parse_real(motif_files::first_word(line));
}

}  // namespace

PerBase parse_background_file(std::string_view text, const std::string& file_name) {
    const motif_files::Source source{text, file_name, nullptr};
    motif_files::BaseFrequencies frequencies(source);
    motif_files::LineCursor lines(text);
    while (const auto line = lines.next()) {
        if (motif_files::is_comment_or_empty_row(line->text) || is_higher_order_line(line->text)) continue;
        frequencies.add_line(line->text, line->number);
    }
    const PerBase background = frequencies.finish(1);
    if (const auto line = frequencies.line_of_zero()) {
        source.fail(*line, "a background frequency is 0; give every base a frequency above 0");
    }
    return background;
}

}  // namespace zedmer
