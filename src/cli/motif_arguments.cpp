#include "cli/motif_arguments.hpp"

#include <algorithm>
#include <filesystem>

#include "io/input_file.hpp"
#include "io/text_file.hpp"
#include "motif_files/background_file.hpp"
#include "motif_files/enzymes.hpp"
#include "motif_files/motif_file.hpp"
#include "support/text.hpp"
#include "support/usable_cpus.hpp"

namespace zedmer {
namespace {

std::vector<std::string_view> split_outside_braces(std::string_view text) {
    std::vector<std::string_view> items;
    std::size_t begin = 0;
    bool in_braces = false;
    for (std::size_t i = 0; i <= text.size(); ++i) {
        if (i == text.size() || (text[i] == ',' && !in_braces)) {
            items.push_back(text.substr(begin, i - begin));
            begin = i + 1;
        } else {
            in_braces = text[i] == '{' || (in_braces && text[i] != '}');
        }
    }
    return items;
}

bool is_file(std::string_view path) {
    std::error_code absent;
    return std::filesystem::exists(path, absent);
}

Motif typed_pattern(std::string_view item) {
    const std::size_t equals = item.rfind('=');
    try {
        return equals == std::string_view::npos
                   ? make_pattern_motif("", item)
                   : make_pattern_motif(item.substr(0, equals), item.substr(equals + 1));
    } catch (const UsageError& error) {
        const bool is_enzyme = std::any_of(enzymes().begin(), enzymes().end(), [&](const Enzyme& e) {
            return to_upper(e.name) == to_upper(item);
        });
        if (!is_enzyme && !is_file(item)) throw;
        throw UsageError(error.what() + std::string(is_enzyme ? "; for the enzyme, use -e"
                                                              : "; for a file of motifs, use -f"));
    }
}

std::vector<Motif> listed_motifs(const Arguments& arguments, Console& console) {
    std::vector<Motif> motifs;
    std::vector<std::string> only;
    const WarningHandler warn = console.warning_handler();
    for (const auto& [spec, value] : arguments.given()) {
        if (spec->name == "motif-file")
            append_motifs(motifs, parse_motif_file(read_text_file(value, warn), value, warn));
        for (const std::string_view item : split_outside_braces(value)) {
            if (spec->name == "pattern") motifs.push_back(typed_pattern(item));
            if (spec->name == "enzyme") motifs.push_back(enzyme_motif(trim(item)));
            if (spec->name == "only") only.emplace_back(item);
        }
    }
    if (!only.empty() && !motifs.empty()) keep_only(motifs, only);
    return motifs;
}

// An option that would do nothing points at a misunderstanding.
void check_options_apply(const Arguments& arguments, const std::vector<Motif>& motifs, Console& console) {
    const auto matrices = static_cast<std::size_t>(
        std::count_if(motifs.begin(), motifs.end(), [](const Motif& m) { return m.matrix != nullptr; }));
    for (const auto& [spec, value] : arguments.given()) {
        const std::string option = std::string("--").append(spec->name);
        if (spec->kind == OptionSpec::Kind::patterns_only && matrices > 0 && matrices == motifs.size()) {
            throw UsageError(option +
                             " applies only to patterns, and every motif here is a matrix; leave it out, and "
                             "set the threshold with --pvalue or --relative-score");
        }
        if (spec->kind == OptionSpec::Kind::matrices_only && matrices == 0 && !motifs.empty()) {
            console.warn(option + " applies only to matrices, and every motif here is a pattern");
        }
    }
}

bool names_background_file(const std::string& source) {
    const bool is_keyword = source == "nrdb" || source == "uniform" || source == "motif" || source == "input";
    return !is_keyword && (is_url(source) || is_file(source));
}

void set_background(const std::string& source, MatchOptions& options, Console& console,
                    const std::function<PerBase()>& count_input) {
    if (names_background_file(source)) {
        options.background = parse_background_file(read_text_file(source, console.warning_handler()), source);
    } else if (source == "uniform") {
        options.background = uniform_composition;
    } else if (source == "motif") {
        options.background_from_motif = true;
    } else if (source == "input") {
        options.background = count_input();
        // A base that the input lacks would have an infinite score.
        for (double& count : options.background) count = std::max(count, 1.0);
    } else if (source != "nrdb") {
        const auto numbers = split(source, ',');
        for (std::size_t base = 0; base < 4; ++base) {
            options.background[base] = numbers.size() == 4 ? parse_real(trim(numbers[base])).value_or(0) : 0;
            if (options.background[base] > 0) continue;
            throw UsageError("--background " + in_quotes(source) +
                             " is not nrdb, uniform, motif or input, nor four frequencies above 0 (A,C,G,T), "
                             "nor a file that exists");
        }
    }
}

}  // namespace

unsigned threads_from(const Arguments& arguments) {
    const auto threads = arguments.whole_number("threads", 1, UINT64_MAX);
    return threads ? std::min<std::uint64_t>(*threads, most_threads) : default_threads();
}

std::vector<std::string> motif_files_from(const Arguments& arguments) {
    std::vector<std::string> files = arguments.all("motif-file");
    if (const auto source = arguments.text("background"); source && names_background_file(*source))
        files.push_back(*source);
    return files;
}

MotifSet motifs_from(const Arguments& arguments, Console& console,
                     const std::function<PerBase()>& count_input) {
    arguments.refuse_together("pvalue", "relative-score");
    MatchOptions options;
    const auto strand = arguments.text("strand");
    options.strands = strand == "plus" ? Strands::plus : strand == "minus" ? Strands::minus : Strands::both;
    options.circular = arguments.has("circular");
    options.skip_masked = arguments.has("skip-masked");
    options.no_overlap = arguments.has("no-overlap");
    options.best = arguments.has("best");
    options.palindromes_twice = arguments.text("palindromes") == "twice";
    options.mismatches = arguments.whole_number("mismatches", 0, max_pattern_span).value_or(0);
    options.pam = arguments.text("pam").value_or("");
    options.pam5 = arguments.text("pam5").value_or("");
    options.exact_3p = arguments.whole_number("exact-3p", 0, max_pattern_span).value_or(0);
    options.pvalue = arguments.real_number("pvalue").value_or(options.pvalue);
    options.relative_score = arguments.real_number("relative-score");
    options.pseudocount = arguments.real_number("pseudocount").value_or(options.pseudocount);

    std::vector<Motif> listed = listed_motifs(arguments, console);
    check_options_apply(arguments, listed, console);
    if (const auto source = arguments.text("background"); source && !listed.empty())
        set_background(*source, options, console, count_input);
    MotifSet motifs(std::move(listed), std::move(options), threads_from(arguments));
    if (const std::string warning = motifs.unreachable_warning(); !warning.empty()) console.warn(warning);
    return motifs;
}

}  // namespace zedmer
