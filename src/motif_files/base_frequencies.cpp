#include "motif_files/base_frequencies.hpp"

#include <numeric>

namespace zedmer::motif_files {

void BaseFrequencies::add_line(std::string_view text, std::size_t line) {
    constexpr double largest_frequency = 1e15;
    for (auto letter = take_word(text); !letter.empty() && !letter.starts_with('#');
         letter = take_word(text)) {
        const char upper = to_upper(letter.front());
        const std::size_t base = base_letters.find(upper == 'U' ? 'T' : upper);
        if (letter.size() != 1) {
            source_.fail(line,
                         in_quotes(letter) + " is not a letter; a background has pairs such as 'A 0.3'");
        }
        if (base == std::string_view::npos) {
            source_.fail(line, "the background has the letter " + in_quotes(letter) +
                                   ", so its alphabet is protein or custom; give one for A, C, G and T or U");
        }
        if (lines_[base] != 0)
            source_.fail(line, "the background has " + in_quotes(letter) + " twice; keep one");
        const std::string_view number = take_word(text);
        const auto frequency = parse_real(number);
        if (!frequency || *frequency < 0 || *frequency > largest_frequency) {
            source_.fail(line, in_quotes(number) + " is not a frequency; write pairs such as 'A 0.3'");
        }
        frequencies_[base] = *frequency;
        lines_[base] = line;
    }
}

PerBase BaseFrequencies::finish(std::size_t line) const {
    const double total = std::accumulate(frequencies_.begin(), frequencies_.end(), 0.0);
    PerBase normalised{};
    for (std::size_t base = 0; base < 4; ++base) {
        if (lines_[base] == 0) {
            source_.fail(line, "the background lacks " + in_quotes(base_letters.substr(base, 1)) +
                                   "; give a frequency for each of A, C, G and T");
        }
        normalised[base] = total > 0 ? frequencies_[base] / total : 0;
    }
    return normalised;
}

std::optional<std::size_t> BaseFrequencies::line_of_zero() const {
    // Below this, the odds against the background could overflow.
    constexpr double least_share = 1e-100;
    const double total = std::accumulate(frequencies_.begin(), frequencies_.end(), 0.0);
    for (std::size_t base = 0; base < 4; ++base) {
        if (frequencies_[base] <= total * least_share) return lines_[base];
    }
    return std::nullopt;
}

}  // namespace zedmer::motif_files
