#pragma once

#include <memory>
#include <string_view>

#include "match/matcher.hpp"

namespace zedmer {

enum class Method : std::uint8_t { none, z, bit_planes, seed_index, gapped, shuffle, kmer_table };

std::string_view name_of(Method method);

struct PlanSettings {
    /// Every strategy finds the same hits. Tests and benchmarks force the others.
    enum class Strategy { cheapest, one_by_one, bit_planes_only, indexed, gated };

    const Kernels* kernels = nullptr;
    unsigned threads = 1;
    Strategy strategy = Strategy::cheapest;
    double expected_bases = 1e8;  ///< How much text the cost of building an index is spread over.

    bool forces_index() const { return strategy == Strategy::indexed || strategy == Strategy::gated; }
};

/// Matchers that between them find a set of motifs.
class Plan : public Matcher {
public:
    /// `motif_count` bounds the motif numbers of the targets.
    explicit Plan(std::size_t motif_count) : methods_(motif_count) {}

    /// `cost` is the estimated time, in nanoseconds a base.
    void add(std::unique_ptr<Matcher> matcher, double cost);
    void note_method(Target target, Method method) { methods_[target.motif()] = method; }

    Method method_of(std::uint32_t motif) const { return methods_[motif]; }
    double cost() const { return cost_; }

    void find(Text& text, Range starts, HitList& found) const override;

private:
    std::vector<std::unique_ptr<Matcher>> matchers_;
    std::vector<Method> methods_;
    double cost_ = 0;
};

/// Picks the matchers by estimated cost. The plan refers to `motifs`, which must outlive it.
Plan make_plan(const MotifSet& motifs, const PlanSettings& settings);

}  // namespace zedmer
