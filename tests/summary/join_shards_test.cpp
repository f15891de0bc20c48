#include "summary/join_shards.hpp"

#include <gtest/gtest.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <random>

#include "summary/collector.hpp"
#include "summary/summary_json.hpp"

namespace zedmer {
namespace {

/// Random sequences, motifs and options, in a file that lives as long as this does.
class RandomSummaryRun {
public:
    explicit RandomSummaryRun(std::uint64_t seed) : random_(seed) {
        const std::uint64_t records = one_in(3) ? 1 + below(3) : 1 + below(80);
        std::ofstream file(path_);
        std::vector<std::string> regions;
        for (std::uint64_t record = 0; record < records; ++record) {
            const std::string name = "r" + std::to_string(record);
            const std::uint64_t length = one_in(8) ? 0 : one_in(6) ? below(3000) : 20 + below(10);
            file << '>' << name << '\n' << letters("ACGTACGTACGTACGTACGTacgN", length) << '\n';
            for (std::uint64_t count = record == 0 ? 1 : below(3); count > 0; --count) {
                const std::uint64_t from = 1 + below(length + 5);
                regions.push_back(name + ':' + std::to_string(from) + '-' +
                                  std::to_string(from + below(length + 5)));
            }
        }
        file.close();
        if (one_in(3))
            job_.regions = &regions_.emplace(regions, std::vector<std::string>{}, job_.reading.warn);
        job_.inputs = inputs_from_paths(std::vector<std::string>(one_in(4) ? 2 : 1, path_));
        job_.reading.kernels = &chosen_kernels();
        job_.cuts = one_in(4)   ? ScanJob::Cuts::between_records
                    : one_in(9) ? ScanJob::Cuts::nowhere
                                : job_.cuts;
        choose_motifs();
    }
    ~RandomSummaryRun() { std::filesystem::remove(path_); }

    std::uint64_t below(std::uint64_t limit) { return random_() % limit; }

    /// Each time with other sizes of chunks and batches.
    std::string summary_json(Shard shard) {
        ScanJob job = job_;
        job.shard = shard;
        job.chunking.chunk_size = 16 << below(9);
        job.running.batch_bytes = 1000 << below(12);
        job.running.threads = one_in(8) ? 3 : 1;
        SummaryCollector collector(*motifs_, job, "sample");
        run_scan(*motifs_, *plan_, job, collector);
        return summary_to_json(collector.finish());
    }

private:
    bool one_in(std::uint64_t times) { return below(times) == 0; }

    std::string letters(std::string_view alphabet, std::uint64_t length) {
        std::string text;
        while (text.size() < length) text += alphabet[below(alphabet.size())];
        return text;
    }

    void choose_motifs() {
        const bool has_unlisted = one_in(25);
        std::vector<Motif> motifs(has_unlisted ? Summary::most_motifs + 200 : 1 + below(one_in(2) ? 2 : 12));
        for (Motif& motif : motifs)
            motif = make_pattern_motif("", letters("ACGT", has_unlisted ? 7 : 2 + below(4)));
        if (one_in(4)) motifs[0] = make_pattern_motif("", "ACN{1,4}GT");
        if (one_in(4)) {
            const std::vector<MatrixColumn> columns(3, {{0.7, 0.1, 0.15, 0.05}, 20});
            motifs.push_back(make_matrix_motif({"matrix", "", columns, {}}));
        }
        MatchOptions options;
        options.strands = one_in(2) ? Strands::both : static_cast<Strands>(below(3));
        options.circular = one_in(4);
        options.skip_masked = one_in(4);
        options.no_overlap = one_in(5);
        options.best = one_in(5);
        options.palindromes_twice = one_in(4);
        options.mismatches = one_in(3) ? 1 : 0;
        options.pvalue = 0.05;
        motifs_.emplace(std::move(motifs), options);
        plan_.emplace(make_plan(*motifs_, {job_.reading.kernels, 1, PlanSettings::Strategy::cheapest, 1e4}));
    }

    std::mt19937_64 random_;
    std::string path_ = ::testing::TempDir() + "zedmer_summary_" + std::to_string(::getpid()) + ".fa";
    std::optional<Regions> regions_;
    ScanJob job_;
    std::optional<MotifSet> motifs_;
    std::optional<Plan> plan_;
};

TEST(JoinShards, GivesTheBytesOfTheUnshardedSummary) {
    for (std::uint64_t seed = 0; seed < 200; ++seed) {
        SCOPED_TRACE("seed " + std::to_string(seed));
        RandomSummaryRun run(seed);
        const std::string whole = run.summary_json({1, 1});
        const std::uint64_t count = 2 + run.below(seed % 10 == 0 ? 60 : 6);
        std::vector<LoadedSummary> shards;
        for (std::uint64_t number = 1; number <= count; ++number) {
            shards.insert(shards.begin() + run.below(number),
                          {"shard", summary_from_json(run.summary_json({number, count}), "shard")});
        }
        const std::vector<LoadedSummary> joined = join_shards(std::move(shards));
        ASSERT_EQ(joined.size(), 1U);
        ASSERT_EQ(summary_to_json(joined[0].summary), whole);
    }
}

}  // namespace
}  // namespace zedmer
