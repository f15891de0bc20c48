#include "report/logo.hpp"

#include <cmath>

#include "report/markup.hpp"

namespace zedmer {
namespace {

constexpr int logo_column_width = 10;
constexpr int logo_height = 99;

// Path commands with points as two digits, x then y, in a box from 0 to 9 with y downwards.
constexpr std::string_view letter_outlines[] = {
    "M09L30609979673729M35L655242",
    "M92Q8050Q0004Q0959Q8997L76Q7858Q2824Q2151Q7173",
    "M92Q8050Q0004Q0959Q8998L9454567677Q7858Q2824Q2151Q7173",
    "M00L90926269393202",
};

void draw_letter(std::size_t base, int left, double top, double height, std::string& path) {
    const std::string_view outline = letter_outlines[base];
    for (std::size_t i = 0; i < outline.size(); ++i) {
        if (outline[i] > '9') {
            path += outline[i];
            continue;
        }
        if (path.back() <= '9') path += ' ';
        path += std::to_string(left + outline[i] - '0');
        path += ' ';
        path += std::to_string(std::lround(top + height * (outline[++i] - '0') / 9));
    }
}

double information_bits(const std::array<std::uint16_t, 4>& thousandths) {
    double bits = 2;
    for (const std::uint16_t share : thousandths)
        bits += share == 0 ? 0 : share / 1000.0 * std::log2(share / 1000.0);
    return bits;
}

}  // namespace

std::string logo_svg(const MatrixModel& matrix) {
    constexpr double least_visible_height = 4;
    std::array<std::string, 4> paths;  // One for each letter, which keeps a page of many logos quick.
    std::string likeliest;
    int left = 0;
    for (const auto& column : matrix.thousandths) {
        std::array<std::size_t, 4> rising{0, 1, 2, 3};
        std::stable_sort(rising.begin(), rising.end(),
                         [&](std::size_t a, std::size_t b) { return column[a] < column[b]; });
        likeliest += base_letters[rising.back()];
        const double stack_height = information_bits(column) / 2 * logo_height;
        double top = logo_height;
        for (const std::size_t base : rising) {
            const double height = stack_height * column[base] / 1000;
            if (height < least_visible_height) continue;
            top -= height;
            draw_letter(base, left, top, height, paths[base]);
        }
        left += logo_column_width;
    }
    std::string letters;
    for (std::size_t base = 0; base < 4; ++base) {
        if (!paths[base].empty())
            letters += filled(R"(<path class="{}" d="{}"/>)", {base_letters.substr(base, 1), paths[base]});
    }
    const std::string width = std::to_string(left);
    return filled(R"(<svg class=logo role=img width={} viewBox="0 0 {} {}" preserveAspectRatio=none>)"
                  "<title>{}</title>{}</svg>",
                  {width, width, std::to_string(logo_height), likeliest, letters});
}

}  // namespace zedmer
