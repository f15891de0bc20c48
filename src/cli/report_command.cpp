#include "cli/commands.hpp"
#include "cli/summary_outputs.hpp"
#include "io/byte_source.hpp"
#include "summary/join_shards.hpp"
#include "summary/summary_json.hpp"

namespace zedmer {
namespace {

// A genome or a file of hits, given by mistake, is refused without being read through.
LoadedSummary load_summary(const std::string& path, Console& console) {
    constexpr std::size_t block_size = 1 << 18;
    constexpr std::size_t largest_summary = 64 << 20;
    ByteSource source(open_input(path), block_size, console.warning_handler());
    const std::string& name = source.file().name();
    std::string text;
    source.read_all([&](std::string_view bytes) {
        text += bytes;
        if (text.size() > largest_summary) {
            throw IoError(name +
                          ": this is too large to be a zedmer summary; make one with "
                          "'zedmer scan --summary FILE.json'");
        }
    });
    return {name, summary_from_json(text, name)};
}

}  // namespace

void run_report_command(const Arguments& arguments, Console& console) {
    const std::vector<std::string>& paths = arguments.operands();
    if (paths.empty())
        throw UsageError("no summary given; name the files that 'zedmer scan --summary' wrote");
    const auto output_path = arguments.text("output");
    if (!output_path) throw UsageError("no output given; add -o FILE.html, or -o NAME_mqc.json for MultiQC");
    if (std::count(paths.begin(), paths.end(), "-") > 1)
        throw UsageError("standard input can be read only once; name the other summaries as files");
    for (const std::string& path : paths) refuse_same_file(*output_path, path);

    std::vector<LoadedSummary> summaries;
    summaries.reserve(paths.size());
    for (const std::string& path : paths) summaries.push_back(load_summary(path, console));
    const std::string report = report_for_path(*output_path, join_shards(std::move(summaries)));
    PendingFile output(*output_path);
    output.write(report);
    output.seal();
    output.publish();
}

}  // namespace zedmer
