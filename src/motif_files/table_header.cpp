#include "motif_files/table_header.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "motif_files/pattern_likeness.hpp"

namespace zedmer::motif_files {
namespace {

// In order of precedence: "sequence name" holds names, and "primer length" no primers.
constexpr std::array<std::pair<ColumnRole, std::string_view>, 6> header_words{{
    {ColumnRole::name, " NAME "},
    {ColumnRole::other,
     " TM GC MW STRAND START END CHR BATCH LENGTH LEN SIZE SCALE PURIFICATION NOTE COMMENT DESCRIPTION COUNT "
     "WELL "
     "POSITION SCORE COMPLEMENT PAM "},
    {ColumnRole::label, " ID LABEL IDENTIFIER "},
    {ColumnRole::pattern, " SEQUENCE SEQ PATTERN CONSENSUS IUPAC BASES "},
    {ColumnRole::pattern_or_label,
     " MOTIF SITE PRIMER OLIGO PROBE DNA RNA CDNA GRNA SGRNA CRRNA TAG BARCODE INDEX GUIDE SPACER "
     "PROTOSPACER "
     "TARGET ADAPTER KMER DATA "},
    {ColumnRole::label, " GENE ENZYME FACTOR TF SAMPLE "},
}};

bool lists_word(std::string_view list, std::string_view word) {
    const auto lists = [&](std::string_view form) {
        return list.find(std::string(" ").append(form).append(" ")) != std::string_view::npos;
    };
    return lists(word) || (word.size() > 3 && word.ends_with('S') && lists(word.substr(0, word.size() - 1)));
}

bool has_small_letters(std::string_view text) {
    return std::any_of(text.begin(), text.end(), [](char c) { return c != to_upper(c); });
}

// "tag" above "ACGT" is a header; "TAG" above "TAA" is a stop codon.
bool stands_out_from(std::string_view cell, std::string_view below) {
    return has_small_letters(cell) && !below.empty() &&
           (!has_small_letters(below) || cell.front() == to_upper(cell.front()));
}

}  // namespace

ColumnRole role_of(std::string_view cell) {
    constexpr std::size_t longest_header = 80;
    if (cell.size() > longest_header) return ColumnRole::unknown;
    std::string letters = to_upper(cell);
    std::replace_if(
        letters.begin(), letters.end(), [](char c) { return c < 'A' || c > 'Z'; }, ' ');
    const auto words = split_words(letters);
    // "site 1" is a name and "ATG TAG" a pattern, but "Sequence (5'-3')" is a header.
    const bool has_end_labels =
        cell.find('5') != std::string_view::npos && cell.find('3') != std::string_view::npos;
    if (std::any_of(cell.begin(), cell.end(), is_digit) && !has_end_labels) return ColumnRole::unknown;
    if (cell.find_first_of("[{") != std::string_view::npos || words.size() > 1 || has_end_labels) {
        const Likeness likeness = likeness_of(cell);
        if (likeness.is_valid || likeness.evidence >= 4) return ColumnRole::unknown;
    }
    for (const auto& entry : header_words) {
        if (std::any_of(words.begin(), words.end(),
                        [&](auto word) { return lists_word(entry.second, word); })) {
            return entry.first;
        }
    }
    return ColumnRole::unknown;
}

bool is_header_row(const Cells& row, const Cells& next_row) {
    bool has_header_word = false;
    bool has_sure_word = false;
    bool has_doubtful_word = false;
    for (std::size_t i = 0; i < row.size(); ++i) {
        const ColumnRole role = role_of(row[i]);
        const Likeness likeness = likeness_of(row[i]);
        if (role == ColumnRole::unknown) {
            const bool is_word = likeness.evidence < 2 && has_small_letters(row[i]);
            if (likeness.evidence > 0 && !is_word) return false;
            continue;
        }
        has_header_word = true;
        has_sure_word |= role == ColumnRole::name || role == ColumnRole::label || role == ColumnRole::pattern;
        has_doubtful_word |=
            likeness.is_plain && !stands_out_from(row[i], i < next_row.size() ? next_row[i] : "");
    }
    return has_header_word && !next_row.empty() && (has_sure_word || !has_doubtful_word);
}

}  // namespace zedmer::motif_files
