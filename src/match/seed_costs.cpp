#include "match/seed_costs.hpp"

#include <algorithm>
#include <cmath>

namespace zedmer {
namespace {

// Nanoseconds, as measured on the machine of docs/performance.md. Only their ratios matter.
constexpr double plane_step_cost = 0.75;  // One vector of starts against one position.
constexpr double gate_cost = 2;           // Listing one start that passes a gate.
constexpr double seed_cost = 30;          // Building.
constexpr double seed_entry_cost = 30;

// Genomes repeat themselves, so patterns drawn from one meet each base of a seed more often than 1 in 4.
constexpr double genomic_match_chance = 0.27;

constexpr double most_allowed_entries = 1e9;

double probe_cost(unsigned slot_bits) {
    return slot_bits <= 22 ? 0.8 : slot_bits <= 26 ? 1.6 : 4;
}

double seed_lead_cost(double index_entries) {
    return index_entries < 3e5 ? 4 : index_entries < 4e6 ? 6 : 10;
}

// How many k-mers are within `allowance` substitutions of one.
double neighbourhood(unsigned k, unsigned allowance) {
    double count = 1;
    double with_exactly = 1;
    for (unsigned i = 1; i <= std::min(k, allowance); ++i) count += with_exactly *= 3.0 * (k - i + 1) / i;
    return count;
}

}  // namespace

double SeedCosts::alone() const {
    const double steps = 7 + 2.5 * mismatches_;
    const double per_step = 1 + 1.2 * static_cast<double>(std::bit_width(mismatches_));
    // Narrow vectors take more steps of the same cost; the scalar target works on one word.
    const double starts_a_vector = 8.0 * std::max(8U, settings_.kernels->vector_bytes);
    return steps * per_step * plane_step_cost / std::min(starts_a_vector, 384.0);
}

double SeedCosts::of_entries(double entries, SeedShape shape, double index_entries, double gate_share) const {
    const double leads = entries / shape.stride * std::pow(genomic_match_chance, shape.k) * gate_share;
    return leads * seed_lead_cost(index_entries) + entries * seed_entry_cost / settings_.expected_bases;
}

SeedLayout SeedCosts::layout_of(const SeedDemand& demand, SeedShape shape, unsigned parts) const {
    SeedLayout layout{shape, {}, 0, 0};
    const unsigned to_share = mismatches_ + 1 - parts;
    const double seeds = demand.patterns * shape.stride;
    const double spread = std::pow(demand.spread, static_cast<double>(shape.k) / demand.length);
    for (unsigned part = 0; part < parts; ++part) {
        layout.allowances.push_back((to_share + part) / parts);
        layout.entries += seeds * spread * neighbourhood(shape.k, layout.allowances.back());
    }
    // Memory stays in proportion to the panel.
    if (layout.entries > std::min(most_allowed_entries, 1e7 + 64 * demand.patterns)) return {};
    const unsigned slot_bits = SeedIndex::slot_bits(shape.k, layout.entries);
    const double hashed_leads = slot_bits < 2 * shape.k ? layout.entries / std::exp2(slot_bits) : 0;
    const double probe = probe_cost(slot_bits) + hashed_leads * seed_lead_cost(layout.entries);
    const bool is_gated = demand.gate_share < 1;
    layout.cost = is_gated ? parts * (demand.gate_share * (gate_cost + probe) + 0.02) : probe / shape.stride;
    layout.cost += of_entries(layout.entries, shape, layout.entries, demand.gate_share) +
                   seeds * parts * seed_cost / settings_.expected_bases;
    return layout;
}

SeedLayout SeedCosts::best_layout(const SeedDemand& demand) const {
    SeedLayout best;
    const unsigned widest_stride = demand.gate_share < 1 ? 1 : 8;
    for (unsigned stride = 1; stride <= widest_stride; stride *= 2) {
        // More parts leave less room for each; only the longest k-mers that fit are worth a look.
        for (unsigned parts = 1; parts <= mismatches_ + 1 && demand.length / parts >= stride; ++parts) {
            const unsigned longest = std::min(longest_seed, demand.length / parts - stride + 1);
            for (unsigned k = longest; k > 0 && k + 6 > longest; --k) {
                SeedLayout layout = layout_of(demand, {k, stride}, parts);
                if (layout.cost < best.cost) best = std::move(layout);
            }
        }
    }
    return best;
}

}  // namespace zedmer
