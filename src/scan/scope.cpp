#include "scan/scope.hpp"

#include <algorithm>

namespace zedmer {

std::span<const Window> Scope::open(std::string_view name) {
    static constexpr Interval whole_record;
    covered_ = {&whole_record, 1};
    is_counted_ = true;
    if (regions_ != nullptr) {
        const auto found = regions_->by_name().find(name);
        is_counted_ = found != regions_->by_name().end();
        covered_ = is_counted_ ? std::span(found->second) : std::span<const Interval>();
        if (is_counted_) names_seen_.insert(found->first);
    }
    // In whole records the run has all of this one or none; either way the same arithmetic follows.
    const bool has_first_unit = units_.begin <= record_start_ && record_start_ < units_.end;
    const Interval mine = !whole_records_  ? units_
                          : has_first_unit ? Interval{record_start_}
                                           : Interval{0, 0};
    const bool has_no_end = mine.end == Interval::unbounded;
    windows_.clear();
    covered_before_.clear();
    std::uint64_t before = 0;
    for (const Interval region : covered_) {
        covered_before_.push_back(before);
        const std::uint64_t first = record_start_ + before;
        const std::uint64_t size = region.end - region.begin;
        const std::uint64_t skipped = std::clamp(mine.begin, first, first + size) - first;
        const std::uint64_t taken = has_no_end ? size : std::clamp(mine.end, first, first + size) - first;
        if (skipped < taken) windows_.push_back({{region.begin + skipped, region.begin + taken}, region.end});
        before += size;
    }
    return windows_;
}

std::uint64_t Scope::units_before(std::uint64_t position) const {
    const auto after = std::partition_point(covered_.begin(), covered_.end(),
                                            [&](Interval i) { return i.begin < position; });
    if (after == covered_.begin()) return record_start_;
    const Interval last = after[-1];
    return record_start_ + covered_before_[after - covered_.begin() - 1] + std::min(position, last.end) -
           last.begin;
}

bool Scope::close(std::uint64_t length) {
    const std::uint64_t last_unit = units_before(length);
    const std::uint64_t deciding = whole_records_ ? record_start_ : last_unit;
    covered_ = {};
    if (!is_counted_) return false;
    record_start_ = last_unit + 1;
    return units_.begin <= deciding && deciding < units_.end;
}

bool Scope::is_past(std::uint64_t position) const {
    return (whole_records_ ? record_start_ : units_before(position)) >= units_.end;
}

std::optional<double> Scope::share_before(std::uint64_t position) const {
    if (units_.end == Interval::unbounded || units_.begin == units_.end) return std::nullopt;
    const std::uint64_t done = std::clamp(units_before(position), units_.begin, units_.end) - units_.begin;
    return static_cast<double>(done) / static_cast<double>(units_.end - units_.begin);
}

}  // namespace zedmer
