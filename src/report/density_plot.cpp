#include "report/density_plot.hpp"

#include "report/markup.hpp"
#include "report/numbers.hpp"
#include "summary/readable_name.hpp"
#include "support/text.hpp"

namespace zedmer {
namespace {

constexpr int plot_left = 86;
constexpr int plot_width = 880;
constexpr int plot_right = plot_left + plot_width;
constexpr int lane_gap = 18;

double x_of_position(const Density& density, std::uint64_t position) {
    const std::uint64_t inside = std::clamp(position, density.begin, density.end);
    return plot_left + plot_width * share_of(inside - density.begin, density.end - density.begin);
}

std::string plot_label(double x, int y, std::string_view anchor, std::string_view markup) {
    return filled(R"(<text x="{}" y="{}" text-anchor="{}">{}</text>)",
                  {format_real(x, 4), std::to_string(y), anchor, markup});
}

std::string lane_svg(const Density& density, std::span<const std::uint64_t> counts, int top, int height) {
    const std::uint64_t highest = *std::max_element(counts.begin(), counts.end());
    const std::uint64_t step = round_step(highest, 5);
    const std::uint64_t scale = std::max<std::uint64_t>(1, (highest + step - 1) / step * step);
    const int bottom = top + height;
    std::string steps;
    for (std::size_t bin = 0; bin < counts.size(); ++bin) {
        if (bin + 1 < counts.size() && counts[bin + 1] == counts[bin]) continue;
        // A lone hit stays visible beside a peak.
        const double bar = counts[bin] == 0 ? 0 : std::max(1.5, height * share_of(counts[bin], scale));
        const double right = x_of_position(density, (density.first_bin() + bin + 1) * density.bin_width);
        steps += filled("V{}H{}", {format_real(bottom - bar, 4), format_real(right, 4)});
    }
    const std::string left = std::to_string(plot_left);
    const std::string right = std::to_string(plot_right);
    const std::string floor = std::to_string(bottom);
    return filled(R"(<path class="grid" d="M{} {}H{}"/><path class="bars" d="M{} {}{}V{}"/>)"
                  R"(<path class="axis" d="M{} {}V{}H{}"/>{}{})",
                  {left, std::to_string(top), right, left, floor, steps, floor, left, std::to_string(top),
                   floor, right, plot_label(plot_left - 5, top + 6, "end", with_commas(scale)),
                   plot_label(plot_left - 5, bottom + 2, "end", "0")});
}

// Positions count from 1 here, as in a genome browser, so the tick of a base is at its right edge.
std::string position_axis_svg(const Density& density, int y, std::string_view title) {
    const std::uint64_t step = round_step(density.end - density.begin, 10);
    const std::uint64_t unit = step >= 1'000'000 ? 1'000'000 : step >= 1000 ? 1000 : 1;
    std::string axis;
    for (std::uint64_t tick = (density.begin + step - 1) / step * step; tick <= density.end; tick += step) {
        const double x = x_of_position(density, tick);
        axis += filled(R"(<path class="axis" d="M{} {}v5"/>{})",
                       {format_real(x, 4), std::to_string(y),
                        plot_label(x, y + 18, "middle", with_commas(tick / unit))});
    }
    return axis + plot_label(plot_left + plot_width / 2.0, y + 35, "middle",
                             filled("{} ({})", {title, unit == 1      ? "bp"
                                                       : unit == 1000 ? "kb"
                                                                      : "Mb"}));
}

}  // namespace

std::string density_svg(const Summary& summary, const Density& density, std::string_view position_title) {
    constexpr std::size_t longest_label = 22;
    constexpr int label_room = 190;
    const int lane_height = density.tracks.size() == 1 ? 110 : density.tracks.size() == 2 ? 55 : 36;
    std::string lanes;
    int bottom = 0;
    for (std::size_t track = 0; track < density.tracks.size(); ++track) {
        const bool is_of_one_motif = density.tracks.size() == summary.settings.motif_count;
        const std::string name = is_of_one_motif ? shortened(summary.motifs[track].name, longest_label)
                                                 : "all " + counted(summary.settings.motif_count, "motif");
        const int top = bottom + lane_gap;
        bottom = top + lane_height;
        lanes += lane_svg(density, density.tracks[track], top, lane_height);
        lanes += plot_label(plot_right + 8, top + lane_height / 2 + 4, "start", html_text(name));
    }
    const std::string count_title =
        density.bin_width == 1 ? "Hits per position" : "Hits per " + with_commas(density.bin_width) + " bp";
    return filled(
        R"svg(<svg class=plot role=img viewBox="0 0 {} {}" aria-label="{}">{}{}<g transform="rotate(-90)">{}</g></svg>)svg",
        {std::to_string(plot_right + label_room), std::to_string(bottom + 42), count_title, lanes,
         position_axis_svg(density, bottom, position_title),
         plot_label(-(bottom + lane_gap) / 2.0, 14, "middle", count_title)});
}

}  // namespace zedmer
