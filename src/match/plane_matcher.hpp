#pragma once

#include "match/matcher.hpp"
#include "match/pattern_words.hpp"
#include "match/start_filter.hpp"

namespace zedmer {

/// One fixed-length pattern with IUPAC letters or mismatches, by shifting and combining bit planes.
class PlaneMatcher : public Matcher {
public:
    PlaneMatcher(const PatternSearch& search, unsigned mismatches)
        : target_(search.target),
          length_(static_cast<std::uint32_t>(search.pattern.size())),
          mismatches_(mismatches),
          filter_(search.pattern, mismatches) {
        append_pattern_words(search.pattern, words_);
    }

    void find(Text& text, Range starts, HitList& found) const override {
        const bool all_pass = mismatches_ == 0 && filter_.is_complete();
        for (const std::uint32_t start : filter_.apply(text, text.fitting(starts, length_))) {
            const unsigned count = all_pass ? 0 : count_mismatches(words_, text.bases(), start, mismatches_);
            if (count <= mismatches_) found.add(start, length_, target_, count);
        }
    }

private:
    Target target_;
    std::uint32_t length_;
    unsigned mismatches_;
    StartFilter filter_;
    std::vector<PatternWord> words_;
};

}  // namespace zedmer
