#pragma once

#include <optional>
#include <span>

#include "scan/regions.hpp"

namespace zedmer {

/// Starts of a record that this run answers for.
struct Window {
    Interval starts;
    std::uint64_t hit_limit = Interval::unbounded;  ///< Where its region ends.
};

/// Says, record by record, which starts belong to a run that has regions or is one shard of many.
///
/// Shards divide a line of units: one for each base in a region, and one more at the end of each record, so
/// that an empty record has its shard too. The line does not depend on whether there is an index.
class Scope {
public:
    Scope() = default;

    /// `regions` may be null. With `whole_records`, a record belongs to the shard that has its first unit.
    Scope(const Regions* regions, Interval units, bool whole_records)
        : regions_(regions), units_(units), whole_records_(whole_records) {}

    bool is_everything() const { return regions_ == nullptr && units_ == Interval{}; }

    /// Starts the next record, and gives its windows in order.
    std::span<const Window> open(std::string_view name);

    /// How far past the origin of a ring a hit may go.
    std::uint64_t wrap_limit() const {
        return !covered_.empty() && covered_.front().begin == 0 ? covered_.front().end : 0;
    }

    /// Ends the record. True if this run is the one that reports it.
    bool close(std::uint64_t length);

    /// The units before this position of the open record, or all so far if none is open.
    std::uint64_t units_before(std::uint64_t position) const;

    /// Whether nothing from this position on belongs to the run.
    bool is_past(std::uint64_t position) const;

    /// How much of a shard lies before this position; nothing if the run is not a shard.
    std::optional<double> share_before(std::uint64_t position) const;

    const Regions::Names& names_seen() const { return names_seen_; }

private:
    const Regions* regions_ = nullptr;
    Interval units_;
    bool whole_records_ = false;
    std::uint64_t record_start_ = 0;  ///< In units.
    bool is_counted_ = false;
    std::span<const Interval> covered_;
    std::vector<std::uint64_t> covered_before_;
    std::vector<Window> windows_;
    Regions::Names names_seen_;
};

}  // namespace zedmer
