#include "motif_files/pattern_likeness.hpp"
#include "motif_files/readers.hpp"

namespace zedmer::motif_files {
namespace {

std::optional<Line> next_fasta_line(LineCursor& lines) {
    auto line = lines.next();
    while (line && (line->text.starts_with(';') || is_comment_or_empty_row(line->text))) line = lines.next();
    return line;
}

std::size_t count_fasta_headers(std::string_view text) {
    std::size_t count = 0;
    for (auto at = text.find('>'); at != std::string_view::npos; at = text.find('>', at + 1)) {
        count += at == 0 || text[at - 1] == '\n';
    }
    return count;
}

std::optional<Line> skip_to_first_header(const Source& source, LineCursor& lines) {
    auto line = next_fasta_line(lines);
    for (; line && !line->text.starts_with('>'); line = next_fasta_line(lines)) {
        if (likeness_of(line->text).evidence >= 2 || may_be_mistyped_pattern(line->text) ||
            has_evident_pattern(line->text)) {
            source.fail(line->number, in_quotes(line->text) +
                                          " may be a pattern, but stands above the first '>' header; "
                                          "give it a header, or start it with #");
        }
        source.warn_of_title(*line);
    }
    return line;
}

bool has_foreign_letter(std::string_view text) {
    return std::any_of(text.begin(), text.end(),
                       [](char c) { return bases_of(c) == 0 && to_upper(c) >= 'A' && to_upper(c) <= 'Z'; });
}

}  // namespace

std::vector<Motif> read_pattern_fasta(const Source& source) {
    const std::size_t count = count_fasta_headers(source.text);
    source.check_count(1, count);
    std::vector<Motif> motifs;
    motifs.reserve(count);
    std::string pattern;
    LineCursor lines(source.text);
    for (auto line = skip_to_first_header(source, lines); line;) {
        const Line header = *line;
        std::size_t line_to_blame = 0;
        pattern.clear();
        while ((line = next_fasta_line(lines)) && !line->text.starts_with('>')) {
            check_pattern_bytes(source, header.number, pattern.size() + line->text.size());
            if (line_to_blame == 0 && has_foreign_letter(line->text)) line_to_blame = line->number;
            pattern += line->text;
        }
        if (pattern.empty()) {
            source.fail(header.number,
                        "nothing follows " + in_quotes(header.text) + "; give its pattern or remove it");
        }
        source.check_count(header.number, motifs.size() + 1);
        motifs.push_back(make_pattern_at(source, line_to_blame != 0 ? line_to_blame : header.number,
                                         first_word(header.text.substr(1)), pattern));
    }
    return motifs;
}

}  // namespace zedmer::motif_files
