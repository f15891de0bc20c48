#pragma once

#include <cstdint>
#include <vector>

#include "motif/motif.hpp"
#include "motif/pattern.hpp"
#include "motif/scored_matrix.hpp"
#include "zedmer/options.hpp"

namespace zedmer {

/// A motif on one strand. Hits of one interval are ordered by it.
class Target {
public:
    Target() = default;
    Target(std::uint32_t motif, bool minus) : id_(motif * 2 + static_cast<std::uint32_t>(minus)) {}

    std::uint32_t id() const { return id_; }
    std::uint32_t motif() const { return id_ / 2; }
    bool is_minus() const { return id_ % 2 != 0; }

    bool operator==(const Target&) const = default;

private:
    std::uint32_t id_;
};

/// A pattern as it reads on the plus strand.
struct PatternSearch {
    Target target;
    PatternView pattern;
};

/// The motifs of a run with the options applied: PAMs joined, positions protected, thresholds found.
class MotifSet {
public:
    /// Throws UsageError if the options are wrong, or do not suit a motif.
    MotifSet(std::vector<Motif> motifs, MatchOptions options, unsigned threads = 1);

    const MatchOptions& options() const { return options_; }
    std::uint32_t size() const { return static_cast<std::uint32_t>(motifs_.size()); }
    const Motif& operator[](std::uint32_t motif) const { return motifs_[motif]; }

    /// Null for a pattern.
    const ScoredMatrix* matrix(std::uint32_t motif) const {
        return entries_[motif].form_count == 0 ? &*matrices_[entries_[motif].first] : nullptr;
    }

    /// A pattern has one form, unless --exact-3p reaches into a variable repeat: then there is one for each
    /// way in which the protected end can be spelled. A matrix has none.
    std::uint32_t form_count(std::uint32_t motif) const { return entries_[motif].form_count; }
    PatternView form(std::uint32_t motif, std::uint32_t index) const;

    /// '+', '-', or '.' for a palindrome that is reported once.
    char strand_of(Target target) const {
        return target.is_minus() ? '-' : entries_[target.motif()].is_unstranded ? '.' : '+';
    }

    bool is_searched(Target target) const;
    std::vector<PatternSearch> pattern_searches() const;

    /// The pattern with its PAMs, but before --exact-3p splits it into forms.
    Pattern whole_pattern(std::uint32_t motif) const;

    std::uint32_t longest_span() const { return longest_span_; }
    std::size_t matrix_count() const { return matrices_.size(); }

    /// Says how many matrices can have no hit; empty if there are none.
    std::string unreachable_warning() const;

private:
    struct Entry {
        std::uint32_t first;  ///< In forms_, or for a matrix in matrices_.
        std::uint16_t form_count;
        bool is_unstranded;
    };

    Entry add_pattern(const Motif& motif);
    Pattern with_pams(const Pattern& pattern) const;
    void score_matrices(unsigned threads);

    std::vector<Motif> motifs_;
    MatchOptions options_;
    Pattern pam_, pam5_;
    std::vector<Entry> entries_;
    std::vector<Position> positions_;    ///< Each form, followed by its reverse complement.
    std::vector<std::size_t> forms_{0};  ///< Where each form starts in positions_, and where the last ends.
    std::vector<std::optional<ScoredMatrix>> matrices_;
    std::uint32_t longest_span_ = 1;
};

}  // namespace zedmer
