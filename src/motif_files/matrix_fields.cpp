#include "motif_files/matrix_fields.hpp"

#include <algorithm>
#include <array>

#include "motif/motif.hpp"
#include "support/text.hpp"

namespace zedmer::motif_files {
namespace {

constexpr auto separates_fields = [] {
    std::array<bool, 256> table{};
    for (const char c : std::string_view(" \t\r\v\f,;\"[]|:")) table[static_cast<unsigned char>(c)] = true;
    return table;
}();

// Where something else separates the numbers, a comma between digits belongs to a number.
bool has_commas_in_numbers(std::string_view line) {
    if (line.find(',') == std::string_view::npos) return false;
    for (std::size_t i = 0; i + 1 < line.size(); ++i) {
        if (!is_digit(line[i])) continue;
        const std::size_t next = line.find_first_not_of(" \t;", i + 1);
        if (next > i + 1 && next < line.size() && is_digit(line[next])) return true;
    }
    return false;
}

}  // namespace

void split_matrix_line(std::string_view line, Fields& fields) {
    constexpr std::size_t most_fields = max_matrix_width + 3;
    const bool keep_commas = has_commas_in_numbers(line);
    const auto separates = [&](std::size_t i) {
        if (keep_commas && line[i] == ',' && i + 1 < line.size() && is_digit(line[i + 1])) return false;
        return separates_fields[static_cast<unsigned char>(line[i])];
    };
    fields.clear();
    for (std::size_t i = 0; i < line.size() && fields.size() < most_fields; ++i) {
        if (separates(i)) continue;
        if (line[i] == '#') break;
        const std::size_t start = i;
        while (i < line.size() && !separates(i)) ++i;
        fields.push_back(line.substr(start, i - start));
    }
}

bool is_numeric(std::string_view field) {
    if (field.starts_with('-') || field.starts_with('+')) field.remove_prefix(1);
    if (field.empty()) return false;
    if (is_digit(field.front()) || field.front() == '.') {
        return std::all_of(field.begin(), field.end(), [](char c) {
            return is_digit(c) || c == '.' || c == ',' || c == 'e' || c == 'E' || c == '-' || c == '+';
        });
    }
    return field == "NA" || field == "NaN" || field == "nan" || field == "Inf" || field == "inf";
}

bool is_row_of_numbers(FieldSpan fields) {
    if (fields.empty()) return false;
    if (is_numeric(fields.front())) return true;
    return 2 * static_cast<std::size_t>(std::count_if(fields.begin(), fields.end(), is_numeric)) >
           fields.size();
}

char row_letter(std::string_view field) {
    const char letter = field.size() == 1 ? to_upper(field.front()) : '\0';
    return letter >= 'A' && letter <= 'Z' ? letter : '\0';
}

bool is_letter_header(FieldSpan fields) {
    if (!fields.empty() && fields.front().size() > 1) fields = fields.subspan(1);
    if (!fields.empty() && fields.back().size() > 1) fields = fields.first(fields.size() - 1);
    std::string letters;
    for (const std::string_view field : fields) {
        const char letter = row_letter(field);
        if (letter == 0 || letters.find(letter) != std::string::npos) return false;
        letters += letter;
    }
    return letters.size() >= 4;
}

}  // namespace zedmer::motif_files
