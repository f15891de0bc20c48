#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "dna/interval.hpp"
#include "zedmer/error.hpp"

namespace zedmer {

/// The union of the regions that a run is limited to.
class Regions {
public:
    using Names = std::set<std::string_view>;
    using ByName = std::map<std::string, std::vector<Interval>, std::less<>>;

    /// `typed` are NAME[:FROM-TO] as samtools reads them; `bed_paths` are BED files. Throws UsageError.
    Regions(const std::vector<std::string>& typed, const std::vector<std::string>& bed_paths,
            const WarningHandler& warn);

    /// Each record's intervals are sorted, and neither overlap nor touch.
    const ByName& by_name() const { return by_name_; }

    /// Reports the regions whose names are not among `seen`: a warning, or IoError if none was found.
    /// Throws UsageError for a region that turned out to have two meanings.
    void check_found(const Names& seen, const WarningHandler& warn) const;

private:
    void add_typed(const std::string& text);
    void add_bed(std::string_view text, const std::string& file_name);

    ByName by_name_;
    /// "a:1-5" is a range of record "a", or all of a record with just that name. Only the input can tell.
    std::vector<std::pair<std::string, std::string>> either_names_;
    std::set<std::string> certain_names_;
};

}  // namespace zedmer
