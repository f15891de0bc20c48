#pragma once

#include <array>
#include <optional>
#include <string>

namespace zedmer {

enum class Strands { both, plus, minus };

/// What counts as a hit. Each field is the command's flag of the same name. New fields go at the end.
struct MatchOptions {
    Strands strands = Strands::both;
    bool circular = false;
    bool skip_masked = false;
    bool no_overlap = false;
    bool best = false;

    // For patterns.
    bool palindromes_twice = false;
    unsigned mismatches = 0;
    std::string pam = {};
    std::string pam5 = {};
    unsigned exact_3p = 0;

    // For matrices.
    double pvalue = 1e-4;
    std::optional<double> relative_score = {};  ///< Replaces pvalue as the threshold.
    double pseudocount = 0.1;
    std::array<double, 4> background = {0.281774, 0.222020, 0.228876, 0.267330};  ///< A, C, G, T.
    bool background_from_motif = false;  ///< Use the one in each matrix's MEME file instead.
};

}  // namespace zedmer
