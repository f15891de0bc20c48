#include "motif/motif_set.hpp"

#include <algorithm>
#include <cmath>

#include "support/parallel.hpp"
#include "support/text.hpp"
#include "zedmer/error.hpp"

namespace zedmer {
namespace {

constexpr std::size_t most_forms = 1024;

void check_matrix_options(const MatchOptions& options) {
    if (!(options.pvalue > 0 && options.pvalue <= 1))
        throw UsageError("--pvalue must be above 0 and at most 1");
    if (options.relative_score && !(*options.relative_score >= 0 && *options.relative_score <= 1)) {
        throw UsageError("--relative-score must be from 0 to 1; for 80%, give 0.8");
    }
    if (!(options.pseudocount >= 0 && options.pseudocount <= 1e15)) {
        throw UsageError("--pseudocount must be from 0 to 1e15");
    }
}

Pattern protected_pattern(const std::string& text) {
    if (text.empty()) return {};
    Pattern pattern = parse_pattern(clean_pattern(text));
    for (Position& position : pattern) position.is_protected = true;
    return pattern;
}

// Protects the last `count` positions before `end`. An optional one among them is either taken, or left
// out together with the optional ones of its run, and each choice gives a form.
void protect_end(Pattern pattern, std::size_t end, std::size_t count, std::vector<Pattern>& forms) {
    for (; count > 0 && end > 0 && forms.size() <= most_forms; --end, --count) {
        Position& last = pattern[end - 1];
        if (last.is_optional) {
            std::size_t run = end;
            while (run > 0 && pattern[run - 1] == last) --run;
            Pattern without = pattern;
            without.erase(without.begin() + run, without.begin() + end);
            protect_end(std::move(without), run, count, forms);
        }
        last = {last.bases, true, false};
    }
    forms.push_back(std::move(pattern));
}

std::size_t optional_runs(PatternView pattern) {
    std::size_t runs = 0;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        runs += pattern[i].is_optional && (i == 0 || pattern[i - 1] != pattern[i]);
    }
    return runs;
}

}  // namespace

MotifSet::MotifSet(std::vector<Motif> motifs, MatchOptions options, unsigned threads)
    : motifs_(std::move(motifs)),
      options_(std::move(options)),
      pam_(protected_pattern(options_.pam)),
      pam5_(protected_pattern(options_.pam5)) {
    if (motifs_.empty()) throw UsageError("no motif given; use -p PATTERN, -e ENZYME or -f FILE");
    check_motif_count(motifs_.size());
    check_matrix_options(options_);
    entries_.reserve(motifs_.size());
    std::uint32_t matrices = 0;
    for (const Motif& motif : motifs_)
        entries_.push_back(motif.matrix ? Entry{matrices++, 0, false} : add_pattern(motif));
    matrices_.resize(matrices);
    if (matrices > 0) score_matrices(threads);
}

MotifSet::Entry MotifSet::add_pattern(const Motif& motif) {
    const auto refuse = [&](const std::string& why) {
        throw UsageError("motif " + in_quotes(motif.name) + why);
    };
    Pattern pattern = parse_pattern(motif.pattern);
    const std::size_t length = pattern.size();
    const std::size_t shortest = shortest_length(pattern);
    const std::size_t unprotected = shortest - std::min<std::size_t>(shortest, options_.exact_3p);
    if (options_.mismatches >= unprotected) {
        refuse(" has " + std::to_string(unprotected) + " positions that can take a mismatch, so -m " +
               std::to_string(options_.mismatches) + " is too many; lower -m" +
               (options_.exact_3p > 0 ? " or --exact-3p" : ""));
    }
    if (pam5_.size() + length + pam_.size() > max_pattern_span) {
        refuse(" with its PAM spans more than the limit of 100,000 bases");
    }
    std::vector<Pattern> forms;
    const bool too_branched = options_.exact_3p > 0 && optional_runs(pattern) > most_forms;
    if (!too_branched) protect_end(std::move(pattern), length, options_.exact_3p, forms);
    if (too_branched || forms.size() > most_forms) {
        refuse(": --exact-3p reaches into repeats that can be spelled in over 1,024 ways; lower it");
    }
    Entry entry{static_cast<std::uint32_t>(forms_.size() - 1), static_cast<std::uint16_t>(forms.size()),
                false};
    for (const Pattern& bare : forms) {
        const Pattern form = with_pams(bare);
        const Pattern reversed = reverse_complement(form);
        entry.is_unstranded = forms.size() == 1 && form == reversed && options_.strands == Strands::both &&
                              !options_.palindromes_twice;
        positions_.insert(positions_.end(), form.begin(), form.end());
        positions_.insert(positions_.end(), reversed.begin(), reversed.end());
        forms_.push_back(positions_.size());
        longest_span_ = std::max<std::uint32_t>(longest_span_, form.size());
    }
    return entry;
}

Pattern MotifSet::with_pams(const Pattern& pattern) const {
    Pattern whole;
    whole.reserve(pam5_.size() + pattern.size() + pam_.size());
    for (const Pattern* part : {&pam5_, &pattern, &pam_})
        whole.insert(whole.end(), part->begin(), part->end());
    put_optional_last(whole);
    return whole;
}

void MotifSet::score_matrices(unsigned threads) {
    for_each_index(motifs_.size(), threads, [&](std::size_t motif) {
        if (motifs_[motif].matrix) matrices_[entries_[motif].first].emplace(motifs_[motif], options_);
    });
    for (const auto& matrix : matrices_) longest_span_ = std::max(longest_span_, matrix->width());
}

PatternView MotifSet::form(std::uint32_t motif, std::uint32_t index) const {
    const std::size_t* const bounds = &forms_[entries_[motif].first + index];
    return {positions_.data() + bounds[0], (bounds[1] - bounds[0]) / 2};
}

Pattern MotifSet::whole_pattern(std::uint32_t motif) const {
    return with_pams(parse_pattern(motifs_[motif].pattern));
}

bool MotifSet::is_searched(Target target) const {
    if (!target.is_minus()) return options_.strands != Strands::minus;
    return options_.strands != Strands::plus && !entries_[target.motif()].is_unstranded;
}

std::vector<PatternSearch> MotifSet::pattern_searches() const {
    std::vector<PatternSearch> searches;
    searches.reserve(forms_.size() * 2);
    for (std::uint32_t motif = 0; motif < size(); ++motif) {
        for (std::uint32_t index = 0; index < form_count(motif); ++index) {
            const PatternView forward = form(motif, index);
            const PatternView reversed{forward.data() + forward.size(), forward.size()};
            if (is_searched({motif, false})) searches.push_back({{motif, false}, forward});
            if (is_searched({motif, true})) searches.push_back({{motif, true}, reversed});
        }
    }
    return searches;
}

std::string MotifSet::unreachable_warning() const {
    std::size_t count = 0;
    double needed = 0;
    for (const auto& matrix : matrices_) {
        if (matrix->is_reachable()) continue;
        ++count;
        needed = std::max(needed, matrix->pvalue(0));
    }
    if (count == 0) return "";
    return std::to_string(count) + " of " + std::to_string(matrices_.size()) +
           " matrices cannot reach p <= " + format_real(options_.pvalue) +
           " and will have no hits; use --pvalue " + format_real(std::min(1.0, needed * 1.06), 2) +
           " or --relative-score ('zedmer motifs' shows which)";
}

}  // namespace zedmer
