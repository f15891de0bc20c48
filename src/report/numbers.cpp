#include "report/numbers.hpp"

#include <algorithm>
#include <cmath>

#include "support/text.hpp"

namespace zedmer {

std::string with_commas(std::uint64_t number) {
    std::string digits = std::to_string(number);
    for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, 1, ',');
    return digits;
}

std::string counted(std::uint64_t number, std::string_view noun) {
    return with_commas(number).append(" ").append(noun).append(number == 1 ? "" : "s");
}

std::string roughly(double number) {
    if (number > 1e15) return ">" + with_commas(1'000'000'000'000'000);
    if (number >= 99.95) return with_commas(std::llround(number));
    if (number > 0 && number < 0.001) return "<0.001";
    return format_real(number, number < 1 ? 2 : 3);
}

std::string as_percentage(std::uint64_t part, std::uint64_t whole) {
    const double percent = 100 * share_of(part, whole);
    return part < whole && percent >= 99.95 ? ">99.9%" : roughly(percent) + '%';
}

double share_of(std::uint64_t part, std::uint64_t whole) {
    return whole == 0 ? 0 : static_cast<double>(part) / static_cast<double>(whole);
}

std::uint64_t round_step(std::uint64_t range, std::uint64_t most_steps) {
    const std::uint64_t least = (range + most_steps - 1) / most_steps;
    for (std::uint64_t power = 1;; power *= 10) {
        for (const std::uint64_t factor : {1, 2, 5}) {
            if (factor * power >= least) return factor * power;
        }
    }
}

}  // namespace zedmer
