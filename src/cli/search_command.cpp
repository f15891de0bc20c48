#include <unistd.h>

#include <cmath>
#include <cstdlib>

#include "cli/commands.hpp"
#include "cli/main_output.hpp"
#include "cli/motif_arguments.hpp"
#include "cli/progress.hpp"
#include "cli/summary_outputs.hpp"
#include "motif/chance.hpp"
#include "support/text.hpp"

namespace zedmer {
namespace {

// Compression and FASTQ's qualities pull this opposite ways, and the planner needs only its magnitude.
double estimated_bases(const ScanJob& job) {
    double bytes = 0;
    for (const Input& input : job.inputs) {
        if (!input.size) return PlanSettings{}.expected_bases;
        bytes += static_cast<double>(*input.size);
    }
    return 1 + 2 * bytes / static_cast<double>(job.shard.count);
}

// htslib's pool is outside the pipeline, so it gets the share of the threads that compressing is expected to
// keep busy. Without a pool, the pipeline's own threads compress in turn.
unsigned compression_threads(const MotifSet& motifs, const Plan& plan, unsigned threads) {
    constexpr double reading_cost = 0.3;  // Nanoseconds a base.
    constexpr double row_cost = 400;      // Nanoseconds to compress a row.
    constexpr std::uint32_t most_sampled = 16;
    const std::uint32_t step = (motifs.size() + most_sampled - 1) / most_sampled;
    double compressing = 0;
    for (std::uint32_t motif = 0; motif < motifs.size(); motif += step) {
        compressing += step * row_cost * expected_hits(motifs, motif, uniform_composition);
    }
    const auto share = static_cast<unsigned>(
        std::lround(threads * compressing / (compressing + reading_cost + plan.cost())));
    return share > 1 ? share : 0;
}

std::string as_line(StageTimes::Clock::duration start, const StageTimes& times) {
    std::string line = "zedmer:";
    for (const auto& [stage, time] : {std::pair("start", start),
                                      {"fetch", times.fetch},
                                      {"complete", times.complete},
                                      {"parse", times.parse},
                                      {"search", times.search},
                                      {"consume", times.consume}}) {
        line.append(" ").append(stage).append(" ").append(
            format_real(std::chrono::duration<double>(time).count(), 3));
    }
    return line + '\n';
}

ScanJob job_from(const Arguments& arguments, const SearchRequest& request, Console& console) {
    ScanJob job;
    job.reading.kernels = &chosen_kernels();
    job.reading.warn = console.warning_handler();
    job.running.threads = threads_from(arguments);
    job.chunking.flank = request.rows.flank.value_or(0);
    job.chunking.with_mask = request.rows.format == HitFormat::fimo;
    job.shard = request.shard;
    if (request.counts)
        job.cuts = request.counts->total ? ScanJob::Cuts::nowhere : ScanJob::Cuts::between_records;
    if (job.cuts == ScanJob::Cuts::nowhere && job.shard.count > 1) {
        console.warn(
            "--total needs the whole input, so part 1 does all the work and the other parts are empty");
    }
    return job;
}

}  // namespace

void run_search_command(const Arguments& arguments, Console& console) {
    const auto began = StageTimes::Clock::now();
    const SearchRequest request(arguments);
    SummaryOutputs::check_options(arguments, request.shard);
    ScanJob job = job_from(arguments, request, console);
    const MotifSet motifs = motifs_from(arguments, console, [&] {
        request.require_rereadable("--background input");
        job.inputs = inputs_from_paths(request.input_paths);
        return count_bases(job);
    });
    std::optional<Regions> regions;
    if (arguments.has("region") || arguments.has("regions")) {
        job.regions = &regions.emplace(arguments.all("region"), arguments.all("regions"), job.reading.warn);
    }
    job.inputs = inputs_from_paths(request.input_paths);

    const unsigned threads = job.running.threads;
    const Plan plan = make_plan(
        motifs, {job.reading.kernels, threads, PlanSettings::Strategy::cheapest, estimated_bases(job)});
    const bool compresses_rows = OutputStream::is_bgzf_name(request.output_path) && !request.counts;
    const unsigned compressing = compresses_rows ? compression_threads(motifs, plan, threads) : 0;
    SummaryOutputs summaries(arguments, motifs, job);
    MainOutput output(request, motifs, job, compressing);
    job.running.threads = std::max(1U, threads - compressing);

    BatchConsumers consumers;
    output.join(consumers);
    summaries.join(consumers);
    std::optional<Progress> progress;
    if (!console.is_quiet() && ::isatty(STDERR_FILENO) != 0)
        consumers.add(progress.emplace(console, !output.is_terminal()));

    const auto start_time = StageTimes::Clock::now() - began;
    const StageTimes times = run_scan(motifs, plan, job, consumers);

    output.seal();
    summaries.seal();
    output.publish();
    summaries.publish();
    if (progress) progress->finish();
    if (std::getenv("ZEDMER_STAGE_TIMES") != nullptr) console.print(as_line(start_time, times));
}

}  // namespace zedmer
