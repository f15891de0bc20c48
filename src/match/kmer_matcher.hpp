#pragma once

#include <optional>

#include "match/deficit_scorer.hpp"

namespace zedmer {

/// Many matrices in one pass. Each has a core of k columns; a table lists, for every k-mer, the matrices
/// whose core it fits within their whole slack. No hit is lost, since the other columns can only add to the
/// deficit.
class KmerMatcher : public Matcher {
public:
    static constexpr unsigned k = 10;
    static constexpr std::size_t kmer_count = std::size_t{1} << 2 * k;
    static constexpr std::size_t most_members = 1 << 16;

    struct Core {
        struct Fit {
            std::uint32_t kmer;
            std::uint16_t deficit;
        };
        Range columns;
        std::vector<Fit> fits;  ///< Of the core's own length, which is below k for a narrow matrix.

        std::size_t entry_count() const { return fits.size() << 2 * (k - columns.size()); }
    };

    /// Nothing, if more than `most_entries` k-mers fit.
    static std::optional<Core> core_of(const MatrixSearch& search, std::size_t most_entries);

    KmerMatcher(std::span<const MatrixSearch> searches, std::span<const Core> cores);

    void find(Text& text, Range starts, HitList& found) const override;

private:
    struct Entry {
        std::uint16_t member;
        std::uint16_t deficit;
    };
    /// What is needed to try a member's two most telling groups, without a branch.
    struct Screen {
        std::array<const std::uint16_t*, 2> deficits;
        std::array<std::int16_t, 2> offsets;  ///< From the core's start.
        std::uint32_t slack;
        std::uint32_t core_offset;
    };
    struct Leads;

    void check_leads(Leads& leads, std::size_t count, Text& text, Range starts, HitList& found) const;

    std::vector<DeficitScorer> scorers_;
    std::vector<Screen> screens_;
    std::vector<std::uint32_t> list_starts_;
    std::vector<Entry> entries_;
    std::uint32_t farthest_core_ = 0;
};

}  // namespace zedmer
