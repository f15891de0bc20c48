#include "match/start_filter.hpp"

#include <algorithm>
#include <array>

namespace zedmer {
namespace {

// Most genomes are rich in A and T, so C and G rule out more starts.
constexpr PerBase typical_genome{0.29, 0.21, 0.21, 0.29};

constexpr std::size_t most_strict_steps = 32;
constexpr std::size_t most_steps = 512;

// Below this share of starts left, a block of a thousand or two is usually empty.
constexpr double share_worth_checking = 1.0 / 8000;

}  // namespace

StartFilter::StartFilter(PatternView pattern, unsigned mismatches) : mismatches_(mismatches) {
    std::vector<Step> tolerant;
    for (std::uint32_t offset = 0; offset < pattern.size(); ++offset) {
        if (pattern[offset].bases == 0) continue;
        const bool is_strict = mismatches == 0 || pattern[offset].is_protected;
        (is_strict ? steps_ : tolerant).push_back({pattern[offset].bases, offset});
    }
    const auto keep_rarest = [](std::vector<Step>& steps, std::size_t most) {
        std::stable_sort(steps.begin(), steps.end(), [](Step a, Step b) {
            return chance_of(a.bases, typical_genome) < chance_of(b.bases, typical_genome);
        });
        steps.resize(std::min(most, steps.size()));
    };
    keep_rarest(steps_, most_strict_steps);
    keep_rarest(tolerant,
                std::min<std::size_t>(most_steps - steps_.size(), 32 + std::size_t{4} * mismatches));
    if (tolerant.size() <= mismatches) tolerant.clear();
    strict_count_ = steps_.size();
    steps_.insert(steps_.end(), tolerant.begin(), tolerant.end());
    steps_.shrink_to_fit();
    is_complete_ = steps_.size() == pattern.size();

    std::vector<double> share_with(tolerant.empty() ? 1 : mismatches + 1);  // By mismatches so far.
    share_with[0] = 1;
    for (double left = 1; unchecked_steps_ < steps_.size() && left > share_worth_checking;
         ++unchecked_steps_) {
        const double match = chance_of(steps_[unchecked_steps_].bases, typical_genome);
        const double miss = unchecked_steps_ < strict_count_ ? 0 : 1 - match;
        left = 0;
        for (std::size_t k = share_with.size(); k-- > 0;) {
            left += share_with[k] = share_with[k] * match + (k > 0 ? share_with[k - 1] * miss : 0);
        }
    }
}

std::span<const std::uint32_t> StartFilter::apply(Text& text, Range starts) const {
    if (starts.size() == 0) return {};
    std::array<FilterStep, most_steps> bound;
    for (std::size_t i = 0; i < steps_.size(); ++i)
        bound[i] = {text.plane_of(steps_[i].bases), steps_[i].offset};
    const std::span<const FilterStep> steps(bound.data(), steps_.size());
    const PlaneFilter filter{steps.first(strict_count_), steps.subspan(strict_count_), mismatches_,
                             unchecked_steps_};
    std::uint32_t* const passed = text.room_for_starts(starts.size());
    return {passed, text.kernels().filter_planes(filter, starts, passed)};
}

}  // namespace zedmer
