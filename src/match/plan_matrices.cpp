#include "match/plan_matrices.hpp"

#include "match/kmer_matcher.hpp"
#include "match/shuffle_matcher.hpp"
#include "support/parallel.hpp"

namespace zedmer {
namespace {

// Nanoseconds, as measured on the machine of docs/performance.md. Only their ratios matter.
constexpr double lookup_cost = 0.55;  // One vector of starts through one shuffle table.
constexpr double table_pass_cost = 3.0;
constexpr double table_lead_cost = 6;
constexpr double table_entry_cost = 15;
constexpr double empty_table_cost = 2e6;

constexpr std::size_t most_table_entries = 8'000'000;

std::vector<MatrixSearch> matrix_searches(const MotifSet& motifs) {
    std::vector<MatrixSearch> searches;
    for (std::uint32_t motif = 0; motif < motifs.size(); ++motif) {
        const ScoredMatrix* const matrix = motifs.matrix(motif);
        if (matrix == nullptr || !matrix->is_reachable()) continue;
        const auto columns = matrix->columns();
        if (motifs.is_searched({motif, false})) {
            searches.push_back({{motif, false}, {columns.begin(), columns.end()}, matrix->slack()});
        }
        if (motifs.is_searched({motif, true})) {
            searches.push_back({{motif, true}, reverse_complement(columns), matrix->slack()});
        }
    }
    return searches;
}

class MatrixPlanner {
public:
    MatrixPlanner(const PlanSettings& settings, Plan& plan)
        : settings_(settings), plan_(plan), shuffles_(std::make_unique<ShuffleMatcher>(*settings.kernels)) {}

    /// Puts those of the searches that gain by it into one k-mer table, if together they repay its pass.
    void place(std::span<MatrixSearch> searches) {
        std::vector<std::optional<KmerMatcher::Core>> cores = cores_of(searches);
        std::vector<MatrixSearch> members;
        std::vector<KmerMatcher::Core> member_cores;
        std::size_t entries = 0;
        double saved = 0;
        for (std::size_t i = 0; i < searches.size(); ++i) {
            if (cores[i] && entries + cores[i]->entry_count() <= most_table_entries) {
                entries += cores[i]->entry_count();
                saved += shuffle_cost(searches[i]);
                members.push_back(std::move(searches[i]));
                member_cores.push_back(std::move(*cores[i]));
            } else {
                add_shuffled(searches[i]);
            }
        }
        const double cost = fixed_table_cost() + static_cast<double>(entries) * entry_cost();
        if (!members.empty() && (is_forced() || cost < saved)) {
            plan_.add(std::make_unique<KmerMatcher>(members, member_cores), cost);
            for (const MatrixSearch& member : members) plan_.note_method(member.target, Method::kmer_table);
        } else {
            for (const MatrixSearch& member : members) add_shuffled(member);
        }
    }

    void finish() {
        if (shuffle_total_ > 0) plan_.add(std::move(shuffles_), shuffle_total_);
    }

private:
    bool is_forced() const { return settings_.forces_index(); }
    double fixed_table_cost() const { return table_pass_cost + empty_table_cost / settings_.expected_bases; }
    double entry_cost() const {
        return table_lead_cost / KmerMatcher::kmer_count + table_entry_cost / settings_.expected_bases;
    }
    double shuffle_cost(const MatrixSearch& search) const {
        const auto lookups = static_cast<double>(ShuffleMatcher::lookups_for(search, *settings_.kernels));
        return (lookups + 1) * lookup_cost / settings_.kernels->vector_bytes;
    }

    std::vector<std::optional<KmerMatcher::Core>> cores_of(std::span<const MatrixSearch> searches) const {
        std::vector<std::optional<KmerMatcher::Core>> cores(searches.size());
        double all_shuffled = 0;
        for (const MatrixSearch& search : searches) all_shuffled += shuffle_cost(search);
        const bool may_gain =
            settings_.strategy == PlanSettings::Strategy::cheapest && all_shuffled > fixed_table_cost();
        if (!may_gain && !is_forced()) return cores;
        const std::size_t fair_share = 8 * most_table_entries / searches.size();
        for_each_index(searches.size(), settings_.threads, [&](std::size_t i) {
            const auto break_even = static_cast<std::size_t>(shuffle_cost(searches[i]) / entry_cost());
            cores[i] = KmerMatcher::core_of(searches[i],
                                            is_forced() ? fair_share : std::min(fair_share, break_even));
        });
        return cores;
    }

    void add_shuffled(const MatrixSearch& search) {
        shuffles_->add(search);
        shuffle_total_ += shuffle_cost(search);
        plan_.note_method(search.target, Method::shuffle);
    }

    const PlanSettings& settings_;
    Plan& plan_;
    std::unique_ptr<ShuffleMatcher> shuffles_;
    double shuffle_total_ = 0;
};

}  // namespace

void plan_matrices(const MotifSet& motifs, const PlanSettings& settings, Plan& plan) {
    std::vector<MatrixSearch> searches = matrix_searches(motifs);
    MatrixPlanner planner(settings, plan);
    for (std::size_t first = 0; first < searches.size(); first += KmerMatcher::most_members) {
        planner.place({&searches[first], std::min(KmerMatcher::most_members, searches.size() - first)});
    }
    planner.finish();
}

}  // namespace zedmer
