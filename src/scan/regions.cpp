#include "scan/regions.hpp"

#include <algorithm>
#include <cmath>

#include "io/text_file.hpp"
#include "support/text.hpp"

namespace zedmer {
namespace {

std::optional<std::uint64_t> parse_coordinate(std::string_view text) {
    std::string digits(text);
    std::erase(digits, ',');
    const auto value = parse_unsigned(digits);
    return value ? std::optional(std::min(*value, Interval::unbounded)) : std::nullopt;
}

// FROM-TO, FROM-, FROM or -TO; nothing if the text is none of these.
std::optional<Interval> parse_range(std::string_view text, const std::string& region) {
    const std::size_t dash = text.find('-');
    const std::string_view last = dash == std::string_view::npos ? "" : text.substr(dash + 1);
    const auto from = dash == 0 ? 1 : parse_coordinate(text.substr(0, dash));
    const auto to = last.empty() ? Interval::unbounded : parse_coordinate(last);
    if (!from || !to) return std::nullopt;
    if (*from == 0 || *from > *to) {
        throw UsageError(
            "region " + in_quotes(region) +
            ": FROM counts from 1 and may not be above TO; if all of this is a name, put it in {braces}");
    }
    return Interval{*from - 1, *to};
}

// R writes 100000 as 1e+05, and pandas as 100000.0. A spreadsheet's 1.23E+08 has lost digits, and is refused.
std::optional<std::uint64_t> parse_bed_position(std::string_view text) {
    if (text.ends_with(".0")) text.remove_suffix(2);
    if (const auto plain = parse_unsigned(text)) return plain;
    const auto value = text.find('.') == std::string_view::npos ? parse_real(text) : std::nullopt;
    if (!value || *value < 0 || *value > 1e15 || *value != std::floor(*value)) return std::nullopt;
    return static_cast<std::uint64_t>(*value);
}

// A spreadsheet may have saved the file with other separators, and with quotes.
std::vector<std::string_view> bed_fields(std::string_view line) {
    std::vector<std::string_view> fields = split_words(line);
    const auto has_coordinates = [&] { return fields.size() >= 3 && parse_bed_position(fields[1]); };
    for (const char separator : {'\t', ';', ','}) {
        if (has_coordinates()) break;
        fields = split(line, separator);
        for (std::string_view& field : fields) {
            field = trim(field);
            if (field.size() >= 2 && field.front() == '"' && field.back() == '"')
                field = field.substr(1, field.size() - 2);
        }
    }
    return has_coordinates() ? fields : std::vector<std::string_view>();
}

bool is_bed_comment(std::string_view line) {
    return line.find_first_not_of(" \t,;") == std::string_view::npos || line.starts_with('#') ||
           line.starts_with("track ") || line.starts_with("browser ");
}

}  // namespace

Regions::Regions(const std::vector<std::string>& typed, const std::vector<std::string>& bed_paths,
                 const WarningHandler& warn) {
    for (const std::string& text : typed) add_typed(text);
    for (const std::string& path : bed_paths) add_bed(read_text_file(path, warn), path);
    if (by_name_.empty()) warn("the regions file lists no region, so nothing is scanned");
    for (auto& [name, intervals] : by_name_) {
        std::sort(intervals.begin(), intervals.end(),
                  [](Interval a, Interval b) { return a.begin < b.begin; });
        std::vector<Interval> merged;
        for (const Interval interval : intervals) {
            if (!merged.empty() && interval.begin <= merged.back().end) {
                merged.back().end = std::max(merged.back().end, interval.end);
            } else if (interval.begin < interval.end) {
                merged.push_back(interval);
            }
        }
        intervals = std::move(merged);
    }
}

void Regions::add_typed(const std::string& text) {
    if (text.empty()) throw UsageError("a region is empty; give NAME or NAME:FROM-TO");
    if (const std::size_t close = text.rfind('}'); text.front() == '{' && close != std::string::npos) {
        const std::string_view rest = std::string_view(text).substr(close + 1);
        const auto range = rest.empty()          ? Interval{}
                           : rest.front() == ':' ? parse_range(rest.substr(1), text)
                                                 : std::nullopt;
        if (!range)
            throw UsageError("region " + in_quotes(text) + ": after {NAME} comes :FROM-TO or nothing");
        by_name_[*certain_names_.insert(text.substr(1, close - 1)).first].push_back(*range);
        return;
    }
    by_name_[text].emplace_back();
    const std::size_t colon = text.rfind(':');
    if (const auto range =
            colon == std::string::npos ? std::nullopt : parse_range(text.substr(colon + 1), text)) {
        by_name_[either_names_.emplace_back(text.substr(0, colon), text).first].push_back(*range);
    } else {
        certain_names_.insert(text);
    }
}

void Regions::add_bed(std::string_view text, const std::string& file_name) {
    std::size_t number = 0;
    bool may_be_header = true;
    for (const std::string_view line : split(text, '\n')) {
        ++number;
        if (is_bed_comment(trim(line))) continue;
        const std::vector<std::string_view> fields = bed_fields(line);
        const bool names_columns = may_be_header && to_upper(line).find("START") != std::string::npos;
        may_be_header = false;
        if (fields.empty() && names_columns) continue;
        const auto end = fields.empty() ? std::nullopt : parse_bed_position(fields[2]);
        const std::string place = file_name + ": line " + std::to_string(number) + ": ";
        if (!end || fields[0].empty()) {
            throw UsageError(place + in_quotes(line) +
                             " is not a BED row; give a name, a start and an end, as whole numbers, or start "
                             "a title with #");
        }
        const std::uint64_t begin = *parse_bed_position(fields[1]);
        if (begin > *end) throw UsageError(place + "the start is above the end");
        const std::string& name = *certain_names_.emplace(fields[0]).first;
        by_name_[name].push_back({std::min(begin, Interval::unbounded), std::min(*end, Interval::unbounded)});
    }
}

void Regions::check_found(const Names& seen, const WarningHandler& warn) const {
    std::set<std::string> missing;
    for (const std::string& name : certain_names_) {
        if (!seen.contains(name)) missing.insert(name);
    }
    for (const auto& [name, whole] : either_names_) {
        if (seen.contains(name) && seen.contains(whole)) {
            throw UsageError("region " + in_quotes(whole) +
                             " is ambiguous: the input has a record of that name, and one called " +
                             in_quotes(name) + "; put the name that you mean in {braces}");
        }
        if (!seen.contains(name) && !seen.contains(whole)) missing.insert(name);
    }
    if (missing.empty()) return;
    constexpr std::size_t most_shown = 10;
    std::vector<std::string> shown;
    for (auto name = missing.begin(); name != missing.end() && shown.size() < most_shown; ++name)
        shown.push_back(in_quotes(*name));
    if (missing.size() > most_shown)
        shown.push_back("and " + std::to_string(missing.size() - most_shown) + " more");
    const std::string message = "regions name records that the input lacks: " + join(shown, ", ") +
                                "; check the spelling, such as chr1 against 1";
    if (seen.empty()) throw IoError(message);
    warn(message);
}

}  // namespace zedmer
