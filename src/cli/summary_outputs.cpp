#include "cli/summary_outputs.hpp"

#include "report/multiqc.hpp"
#include "report/page.hpp"
#include "summary/summary_json.hpp"
#include "support/text.hpp"

namespace zedmer {

void SummaryOutputs::check_options(const Arguments& arguments, const Shard& shard) {
    if (const auto sample = arguments.text("sample")) {
        if (!arguments.has("summary") && !arguments.has("report"))
            throw UsageError(
                "--sample names the sample in a summary; add --summary FILE.json or --report FILE.html");
        if (trim(*sample).empty())
            throw UsageError("--sample is empty; give a name, or leave the option out");
    }
    if (arguments.has("report") && shard.count > 1) {
        throw UsageError(
            "--report needs the whole sample, and --shard has only a part; give each shard a --summary, and "
            "join them with 'zedmer report'");
    }
}

SummaryOutputs::SummaryOutputs(const Arguments& arguments, const MotifSet& motifs, const ScanJob& job) {
    if (const auto path = arguments.text("summary")) summary_file_.emplace(*path);
    if (const auto path = arguments.text("report")) report_file_.emplace(*path);
    if (summary_file_ || report_file_) collector_.emplace(motifs, job, arguments.text("sample"));
}

void SummaryOutputs::join(BatchConsumers& consumers) {
    if (collector_) consumers.add(*collector_);
}

void SummaryOutputs::seal() {
    if (!collector_) return;
    std::vector<LoadedSummary> whole;
    whole.push_back({"", collector_->finish()});
    if (summary_file_) {
        summary_file_->write(summary_to_json(whole[0].summary));
        summary_file_->seal();
    }
    if (report_file_) {
        report_file_->write(report_for_path(report_file_->name(), std::move(whole)));
        report_file_->seal();
    }
}

void SummaryOutputs::publish() {
    if (summary_file_) summary_file_->publish();
    if (report_file_) report_file_->publish();
}

std::string report_for_path(const std::string& path, std::vector<LoadedSummary> whole_summaries) {
    if (path.ends_with("_mqc.json")) return multiqc_content(label_samples(std::move(whole_summaries)));
    if (!path.ends_with(".json")) return report_page(label_samples(std::move(whole_summaries)));
    if (whole_summaries.size() > 1) {
        throw UsageError(in_quotes(path) + " would be one sample's summary, but " +
                         std::to_string(whole_summaries.size()) +
                         " samples were given; for several, write NAME.html or NAME_mqc.json");
    }
    return summary_to_json(whole_summaries[0].summary);
}

}  // namespace zedmer
