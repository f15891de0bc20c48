#include "motif_files/base_frequencies.hpp"
#include "motif_files/matrix_list.hpp"
#include "motif_files/readers.hpp"

namespace zedmer::motif_files {
namespace {

class MemeReader {
public:
    explicit MemeReader(const Source& source)
        : source_(source), lines_(source.text), table_(source), matrices_(source) {}

    std::vector<Motif> read() {
        while (const auto line = lines_.next()) {
            if (first_word(line->text) == "MOTIF") {
                start_motif(*line);
            } else if (line->text.starts_with("letter-probability matrix")) {
                read_probabilities(*line);
            } else if (line->text.starts_with("log-odds matrix")) {
                has_log_odds_ = true;
            } else if (line->text.starts_with("ALPHABET")) {
                check_alphabet(*line);
            } else if (line->text.starts_with("Background letter frequencies")) {
                read_background(*line);
            }
        }
        refuse_unfinished_motif();
        return matrices_.finish();
    }

private:
    // Consumes the next line, comments aside, only if it is wanted.
    template <class Predicate>
    std::optional<Line> next_line_if(Predicate is_wanted) {
        LineCursor ahead = lines_;
        auto line = ahead.next();
        while (line && is_comment_or_empty_row(line->text)) line = ahead.next();
        if (!line || !is_wanted(line->text)) return std::nullopt;
        lines_ = ahead;
        return line;
    }

    // A definition has a line for each core letter or complementary pair; aliases have an equals sign.
    std::string read_defined_letters() {
        const auto is_rule = [](std::string_view text) { return text.starts_with("***"); };
        next_line_if(is_rule);
        std::string letters;
        while (const auto line =
                   next_line_if([](std::string_view text) { return first_word(text).size() == 1; })) {
            if (line->text.find('=') != std::string_view::npos) continue;
            letters += line->text.front();
            const std::size_t tilde = line->text.find('~');
            if (tilde != std::string_view::npos) letters += first_word(line->text.substr(tilde + 1));
        }
        return letters;
    }

    void check_alphabet(const Line& line) {
        const std::string_view rest = trim(line.text.substr(std::string_view("ALPHABET").size()));
        const std::string letters =
            rest.starts_with('=') ? std::string(trim(rest.substr(1))) : read_defined_letters();
        std::string sorted = to_upper(letters);
        std::sort(sorted.begin(), sorted.end());
        if (sorted == "ACGT" || sorted == "ACGU") return;
        const bool protein =
            sorted.starts_with("ACDEFGHIKLMNPQRSTVWY") || sorted.starts_with("ABCDEFGHIKLMN");
        source_.fail(line.number, "the alphabet " + in_quotes(letters) + " is " +
                                      (protein ? "protein" : "custom") + "; " + std::string(only_dna_advice));
    }

    void read_background(const Line& title) {
        BaseFrequencies frequencies(source_);
        const auto has_pairs = [](std::string_view text) { return first_word(text).size() == 1; };
        while (const auto line = next_line_if(has_pairs)) frequencies.add_line(line->text, line->number);
        background_ = frequencies.finish(title.number);
        if (const auto line = frequencies.line_of_zero()) {
            source_.warn(*line, "ignored the file's background, as a frequency in it is 0");
            background_.reset();
        }
    }

    void refuse_unfinished_motif() const {
        if (heading_.line == 0) return;
        source_.fail(
            heading_.line,
            "motif " + in_quotes(heading_.id) +
                (has_log_odds_ ? " has only log-odds, which are neither counts nor probabilities; "
                                 "add its letter-probability matrix"
                               : " has no letter-probability matrix; check whether the file was cut"));
    }

    void start_motif(const Line& line) {
        refuse_unfinished_motif();
        std::string_view rest = line.text;
        take_word(rest);
        heading_.line = line.number;
        heading_.id = take_word(rest);
        // Old versions of MEME go straight on to the motif's statistics.
        const std::string_view second = take_word(rest);
        if (second != "width" && !second.starts_with("width=")) heading_.alternate_name = second;
        has_log_odds_ = false;
    }

    // The number after `key` in a line such as "alength= 4 w= 8 nsites= 20".
    std::optional<double> stated_number(const Line& line, std::string_view key) const {
        const std::string_view text = line.text;
        for (std::size_t at = text.find(key, 1); at != std::string_view::npos; at = text.find(key, at + 1)) {
            const std::string_view rest = trim(text.substr(at + key.size()));
            if (!(is_blank(text[at - 1]) || text[at - 1] == ':') || !rest.starts_with('=')) continue;
            const std::string_view word = first_word(rest.substr(1));
            const auto value = parse_real(word);
            if (value && *value >= 0 && *value <= 1e15) return value;
            source_.fail(line.number,
                         std::string(key) + "= " + in_quotes(word) + " is not a count; correct it");
        }
        return std::nullopt;
    }

    void read_probabilities(const Line& title) {
        if (const auto letters = stated_number(title, "alength"); letters && *letters != 4) {
            source_.fail(title.number, "alength= " + format_real(*letters) +
                                           " means a protein or custom alphabet; " +
                                           std::string(only_dna_advice));
        }
        table_.clear();
        table_.set_layout(Layout::line_per_position);
        const auto is_row = [&](std::string_view text) {
            split_matrix_line(text, fields_);
            return is_row_of_numbers(fields_);
        };
        while (const auto line = next_line_if(is_row)) table_.add_row(fields_, line->number);
        const auto width = stated_number(title, "w");
        if (width && *width != static_cast<double>(table_.row_count())) {
            source_.fail(title.number, "w= " + format_real(*width) + " but the matrix has " +
                                           std::to_string(table_.row_count()) +
                                           " rows; check whether the file was cut, or correct w=");
        }
        const double sites = stated_number(title, "nsites").value_or(0);
        heading_.sites = sites > 0 ? sites : default_sites;
        heading_.background = background_;
        heading_.line = title.number;
        matrices_.add(heading_, table_.positions(title.number));
        heading_ = {};
    }

    const Source& source_;
    LineCursor lines_;
    MatrixTable table_;
    MatrixList matrices_;
    Fields fields_;
    MatrixHeading heading_;
    std::optional<PerBase> background_;
    bool has_log_odds_ = false;
};

}  // namespace

std::vector<Motif> read_meme(const Source& source) {
    return MemeReader(source).read();
}

}  // namespace zedmer::motif_files
