#include "cli/search_request.hpp"

#include <algorithm>
#include <filesystem>

#include "cli/motif_arguments.hpp"
#include "support/text.hpp"

namespace zedmer {
namespace {

constexpr std::uint64_t longest_flank = 1'000'000;
constexpr std::uint64_t most_shards = 1'000'000'000;

Shard shard_from(const Arguments& arguments) {
    const std::string text = arguments.text("shard").value_or("1/1");
    const auto numbers = split(text, '/');
    const Shard shard{parse_unsigned(numbers.front()).value_or(0),
                      parse_unsigned(numbers.back()).value_or(0)};
    if (numbers.size() != 2 || shard.number < 1 || shard.number > shard.count || shard.count > most_shards) {
        throw UsageError("--shard takes I/N with I from 1 to N, such as 3/16, not " + in_quotes(text));
    }
    return shard;
}

RowSettings rows_from(const Arguments& arguments, const std::vector<std::string>& input_paths) {
    RowSettings rows;
    const auto format = arguments.text("format");
    rows.format = format == "gff3" ? HitFormat::gff3 : format == "fimo" ? HitFormat::fimo : HitFormat::bed;
    rows.header = arguments.has("header");
    rows.details = arguments.has("details");
    rows.flank = arguments.whole_number("flank", 0, longest_flank);
    if (arguments.has("with-filename")) rows.file_names = input_paths;
    if (rows.format == HitFormat::fimo && (rows.flank || !rows.file_names.empty())) {
        throw UsageError(
            "--format fimo has fixed columns, so it cannot take --flank or --with-filename; use bed or gff3");
    }
    return rows;
}

TabixIndex::Layout index_layout(const SearchRequest& request) {
    if (!OutputStream::is_bgzf_name(request.output_path))
        throw UsageError("--index needs a BGZF output; add -o FILE.gz");
    if (request.counts && !request.counts->window)
        throw UsageError("--index needs positions; with 'zedmer count', add --window");
    if (request.counts) return TabixIndex::Layout::bedgraph;
    if (request.rows.format == HitFormat::bed) return TabixIndex::Layout::bed;
    return request.rows.format == HitFormat::gff3 ? TabixIndex::Layout::gff3 : TabixIndex::Layout::fimo;
}

void check_paths(const Arguments& arguments, const SearchRequest& request) {
    std::vector<std::string> read = request.input_paths;
    for (const auto& more : {motif_files_from(arguments), arguments.all("regions")})
        read.insert(read.end(), more.begin(), more.end());
    if (std::count(read.begin(), read.end(), "-") > 1)
        throw UsageError("standard input can be read only once; name the other inputs as files");

    std::vector<std::string> written{request.output_path};
    if (request.index)
        written.insert(written.end(), {request.output_path + ".tbi", request.output_path + ".csi"});
    for (const char* const option : {"summary", "report"}) {
        if (const auto path = arguments.text(option)) written.push_back(*path);
    }
    std::vector<std::filesystem::path> distinct;
    for (const std::string& output : written) {
        for (const std::string& input : read) refuse_same_file(output, input);
        if (written.size() == 1 || output == "/dev/null") continue;
        std::error_code unresolved;
        const auto resolved =
            std::filesystem::weakly_canonical(std::filesystem::absolute(output, unresolved), unresolved);
        if (!unresolved && std::find(distinct.begin(), distinct.end(), resolved) != distinct.end()) {
            throw UsageError("two outputs would go to " + in_quotes(output) + "; give each its own file");
        }
        distinct.push_back(resolved);
    }
}

}  // namespace

SearchRequest::SearchRequest(const Arguments& arguments)
    : input_paths(arguments.operands().empty() ? std::vector<std::string>{"-"} : arguments.operands()),
      output_path(arguments.text("output").value_or("-")),
      shard(shard_from(arguments)),
      rows(rows_from(arguments, input_paths)) {
    if (arguments.command().bit == count_bit) {
        arguments.refuse_together("total", "window");
        arguments.refuse_together("total", "with-filename");
        counts = {arguments.has("total"), arguments.whole_number("window", 1, UINT64_MAX), nullptr,
                  rows.header, rows.file_names};
    }
    if (arguments.has("index")) index = index_layout(*this);
    if (!arguments.has("pattern") && !arguments.has("enzyme") && !arguments.has("motif-file")) {
        throw UsageError("no motif given; use -p PATTERN, -e ENZYME or -f FILE");
    }
    check_paths(arguments, *this);
    if (arguments.has("shard")) require_rereadable("--shard");
}

void SearchRequest::require_rereadable(const std::string& option) const {
    for (const std::string& path : input_paths) {
        if (is_rereadable(path)) continue;
        throw UsageError(option + " reads its input twice, which " +
                         (path == "-" ? "standard input" : "the pipe " + in_quotes(path)) +
                         " does not allow; name a file");
    }
}

}  // namespace zedmer
