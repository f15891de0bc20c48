#include "motif_files/motif_file.hpp"

#include <algorithm>

#include "motif_files/matrix_fields.hpp"
#include "motif_files/pattern_likeness.hpp"
#include "motif_files/readers.hpp"
#include "support/utf8.hpp"

namespace zedmer {
namespace motif_files {
namespace {

using Reader = std::vector<Motif> (*)(const Source&);

void refuse_foreign_format(const Source& source, std::string_view opening) {
    if (const std::size_t zero = opening.find('\0'); zero != std::string_view::npos) {
        source.fail(1 + std::count(opening.begin(), opening.begin() + zero, '\n'),
                    "the file is binary, not text; save a spreadsheet as CSV first");
    }
    LineCursor lines(opening);
    const auto first = lines.next();
    if (!first) return;
    if (first->text.starts_with("<?xml") || first->text.starts_with("<!") ||
        first->text.starts_with("<html")) {
        source.fail(first->number, "the file is XML or HTML; give the text form, such as MEME's meme.txt");
    }
    if (first->text.starts_with('{')) {
        source.fail(first->number, "the file is JSON or RTF; give the motifs as plain text");
    }
    lines.next();
    if (const auto third = lines.next();
        first->text.starts_with('@') && third && third->text.starts_with('+')) {
        source.fail(first->number, "the file is FASTQ; give the sequences to search without -f");
    }
}

Reader reader_by_keyword(std::string_view opening) {
    Fields fields;
    LineCursor lines(opening);
    while (const auto line = lines.next()) {
        for (const std::string_view keyword :
             {"MEME version", "letter-probability matrix", "log-odds matrix"}) {
            if (line->text.starts_with(keyword)) return read_meme;
        }
        if (line->text.starts_with("P0") || line->text.starts_with("PO")) {
            split_matrix_line(line->text, fields);
            if (fields.front().size() == 2 && is_letter_header(fields)) return read_transfac;
        }
    }
    return nullptr;
}

// Pattern tables have numbers too, so one stray row of them does not make a matrix.
Reader reader_by_shape(std::string_view opening) {
    constexpr int most_lines = 50;
    constexpr double evident_pattern = 4;
    Fields fields;
    bool has_fasta_header = false;
    bool expects_numbers = true;
    int lines_seen = 0;
    int pattern_lines = 0;
    LineCursor lines(opening);
    for (auto line = lines.next(); line && lines_seen < most_lines; line = lines.next()) {
        if (is_comment_or_empty_row(line->text)) continue;
        ++lines_seen;
        if (line->text.starts_with('>')) {
            has_fasta_header = expects_numbers = true;
            continue;
        }
        split_matrix_line(line->text, fields);
        if (fields.empty() || pattern_lines >= 2) continue;
        const bool labelled = row_letter(fields.front()) != 0;
        const auto numbers =
            static_cast<std::size_t>(std::count_if(fields.begin(), fields.end(), is_numeric));
        const bool only_numbers = numbers + (labelled ? 1 : 0) == fields.size();
        const bool bracketed = labelled && line->text.ends_with(']');
        const bool is_row = only_numbers && (numbers >= 2 || bracketed);
        if (is_row && expects_numbers && (lines_seen > 1 || numbers >= 4 || bracketed))
            return read_matrix_blocks;
        const bool is_header = is_letter_header(fields);
        if (is_header && to_upper(fields.front()) == "POS") return read_matrix_blocks;
        expects_numbers = is_row || is_header;
        pattern_lines += std::any_of(fields.begin(), fields.end(), [&](std::string_view field) {
            return likeness_of(field).evidence >= evident_pattern;
        });
    }
    return has_fasta_header ? read_pattern_fasta : read_pattern_table;
}

void warn_of_legacy_names(const Source& source, const std::vector<Motif>& motifs) {
    if (std::all_of(motifs.begin(), motifs.end(), [](const Motif& motif) { return is_utf8(motif.name); }))
        return;
    for (LineCursor lines(source.text); const auto line = lines.next();) {
        if (is_utf8(line->text)) continue;
        return source.warn(line->number,
                           "the text is not UTF-8, and names are written with their bytes as they are; save "
                           "the file as UTF-8 if they look wrong");
    }
}

}  // namespace
}  // namespace motif_files

std::vector<Motif> parse_motif_file(std::string_view text, const std::string& file_name,
                                    const WarningHandler& warn) {
    constexpr std::size_t opening_size = 1 << 16;
    const motif_files::Source source{text, file_name, warn};
    const std::string_view opening = text.substr(0, opening_size);
    motif_files::refuse_foreign_format(source, opening);
    auto read = motif_files::reader_by_keyword(opening);
    if (read == nullptr) read = motif_files::reader_by_shape(opening);
    std::vector<Motif> motifs = read(source);
    if (motifs.empty())
        source.fail(1, "the file has no motifs; give patterns, one a line, or weight matrices");
    motif_files::warn_of_legacy_names(source, motifs);
    return motifs;
}

}  // namespace zedmer
