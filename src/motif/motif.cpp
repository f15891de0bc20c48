#include "motif/motif.hpp"

#include <array>
#include <unordered_map>

#include "motif/pattern.hpp"
#include "support/text.hpp"
#include "zedmer/error.hpp"

namespace zedmer {
namespace {

// Blanks and control characters would break the rows that the name goes into.
std::string as_one_word(std::string_view name) {
    std::string word(trim(name));
    for (char& c : word) {
        if (static_cast<unsigned char>(c) <= ' ') c = '_';
    }
    return word;
}

std::array<std::string_view, 3> labels_of(const Motif& motif) {
    if (!motif.matrix) return {motif.name, motif.name, motif.name};
    const Matrix& matrix = *motif.matrix;
    return {motif.name, matrix.id, matrix.alternate_name.empty() ? matrix.id : matrix.alternate_name};
}

[[noreturn]] void refuse_selection(const std::vector<Motif>& motifs, const std::string& wanted) {
    constexpr std::size_t most_compared = 100'000;
    std::vector<std::string> labels;
    for (std::size_t i = 0; i < motifs.size() && i < most_compared; ++i) {
        const auto [name, id, alternate_name] = labels_of(motifs[i]);
        labels.emplace_back(id);
        if (alternate_name != id) labels.emplace_back(alternate_name);
    }
    const auto nearest = nearest_names(wanted, labels, 3);
    throw UsageError(
        "--only " + in_quotes(wanted) + " selects no motif; " +
        (nearest.empty() ? "'zedmer motifs' lists the names" : "nearest: " + join(nearest, ", ")));
}

}  // namespace

Motif make_pattern_motif(std::string_view name, std::string_view pattern) {
    Motif motif{as_one_word(name), clean_pattern(pattern), nullptr};
    parse_pattern(motif.pattern);
    if (motif.name.empty()) motif.name = motif.pattern;
    return motif;
}

Motif make_matrix_motif(Matrix matrix) {
    matrix.id = as_one_word(matrix.id);
    matrix.alternate_name = as_one_word(matrix.alternate_name);
    std::string name = matrix.id;
    if (!matrix.alternate_name.empty()) name += "_" + matrix.alternate_name;
    return {std::move(name), "", std::make_shared<const Matrix>(std::move(matrix))};
}

void check_motif_count(std::size_t count) {
    if (count > max_motif_count) {
        throw UsageError("more than 10 million motifs, which is the limit; split them over several runs");
    }
}

void append_motifs(std::vector<Motif>& motifs, std::vector<Motif> more) {
    check_motif_count(motifs.size() + more.size());
    if (motifs.empty()) {
        motifs = std::move(more);
    } else {
        motifs.insert(motifs.end(), std::make_move_iterator(more.begin()),
                      std::make_move_iterator(more.end()));
    }
}

void keep_only(std::vector<Motif>& motifs, const std::vector<std::string>& wanted) {
    std::unordered_map<std::string, bool> found;
    for (const std::string& label : wanted) found[as_one_word(label)] = false;
    std::vector<Motif> kept;
    for (const Motif& motif : motifs) {
        bool keep = false;
        for (const std::string_view label : labels_of(motif)) {
            const auto entry = found.find(std::string(label));
            if (entry != found.end()) keep = entry->second = true;
        }
        if (keep) kept.push_back(motif);
    }
    for (const std::string& label : wanted) {
        if (!found[as_one_word(label)]) refuse_selection(motifs, label);
    }
    motifs = std::move(kept);
}

}  // namespace zedmer
