// Any bytes are refused with an IoError, or are summaries that survive being written and read again, and
// whose names add no markup to a report. A zero byte separates several summaries, so that shards get joined.

#include <cstdint>
#include <cstdlib>

#include "report/multiqc.hpp"
#include "report/page.hpp"
#include "summary/join_shards.hpp"
#include "summary/summary_json.hpp"
#include "support/text.hpp"
#include "zedmer/error.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace zedmer;
    std::vector<LoadedSummary> summaries;
    try {
        for (const std::string_view text : split({reinterpret_cast<const char*>(data), size}, '\0'))
            summaries.push_back({"<x-name>", summary_from_json(text, "input")});
        summaries = join_shards(std::move(summaries));
    } catch (const IoError&) {
        return 0;
    }
    for (LoadedSummary& loaded : summaries) {
        const std::string json = summary_to_json(loaded.summary);
        if (summary_to_json(summary_from_json(json, "rewritten")) != json) std::abort();
        loaded.summary.sample += "<x-name>";
        for (MotifSummary& motif : loaded.summary.motifs) motif.name.insert(0, "<x-name>");
        for (SequenceSummary& sequence : loaded.summary.longest) sequence.name += "<x-name>";
    }
    const std::vector<Sample> samples = label_samples(std::move(summaries));
    if (report_page(samples).find("<x-") != std::string::npos) std::abort();
    if (multiqc_content(samples).find('<') != std::string::npos) std::abort();
    return 0;
}
