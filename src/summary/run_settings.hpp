#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace zedmer {

/// What a run searched, and how. The shards of one sample agree in all of it.
struct RunSettings {
    static constexpr std::size_t most_inputs = 20;

    std::vector<std::string> inputs;  ///< The first ones, without their folders.
    std::uint64_t input_count = 0;
    std::uint64_t input_bytes = 0;
    std::uint64_t motif_count = 0;
    std::string motif_digest;
    std::optional<std::string> region_digest;  ///< Only for a run with regions.
    std::string strand;
    bool circular = false;
    bool skip_masked = false;
    bool no_overlap = false;
    bool best = false;
    bool palindromes_twice = false;
    std::uint64_t mismatches = 0;
    std::string pam;
    std::string pam5;
    std::uint64_t exact_3p = 0;
    double pvalue = 0;
    std::optional<double> relative_score;
    double pseudocount = 0;
    std::array<double, 4> background{};
    bool background_from_motif = false;

    bool operator==(const RunSettings&) const = default;

    static void fields(auto& self, auto&& field) {
        field("inputs", self.inputs);
        field("input_count", self.input_count);
        field("input_bytes", self.input_bytes);
        field("motif_count", self.motif_count);
        field("motif_digest", self.motif_digest);
        field("region_digest", self.region_digest);
        field("strand", self.strand);
        field("circular", self.circular);
        field("skip_masked", self.skip_masked);
        field("no_overlap", self.no_overlap);
        field("best", self.best);
        field("palindromes_twice", self.palindromes_twice);
        field("mismatches", self.mismatches);
        field("pam", self.pam);
        field("pam5", self.pam5);
        field("exact_3p", self.exact_3p);
        field("pvalue", self.pvalue);
        field("relative_score", self.relative_score);
        field("pseudocount", self.pseudocount);
        field("background", self.background);
        field("background_from_motif", self.background_from_motif);
    }
};

}  // namespace zedmer
