#include "support/scanning.hpp"

#include "support/memory_input.hpp"
#include "support/text.hpp"

namespace zedmer::testing {
namespace {

class HitCollector : public BatchConsumer {
public:
    HitCollector(const MotifSet& motifs, std::uint32_t flank) : motifs_(motifs), flank_(flank) {}

    void consume(const Batch& batch) override {
        for (const Batch::Portion& portion : batch.portions) {
            const Segment& segment = *portion.segment;
            for (const ChunkHit& hit : batch.hits_of(portion)) {
                const Segment::Flanks flanks = segment.flanks_of({hit.start, hit.end}, flank_);
                bases_.resize(0);
                segment.copy_with_flanks(batch.chunk->bases, {hit.start, hit.end}, flanks, bases_);
                std::string letters;
                for (std::size_t i = 0; i < bases_.size(); ++i)
                    letters += bases_.is_valid(i) ? base_letters[bases_.code(i)] : 'N';
                letters.insert(letters.size() - flanks.after, "]").insert(flanks.before, "[");
                hits.push_back({std::string(batch.chunk->name_of(segment)), segment.origin + hit.start,
                                segment.origin + hit.end, hit.target.motif(), motifs_.strand_of(hit.target),
                                hit.penalty, letters});
            }
        }
    }

    std::vector<FoundHit> hits;

private:
    const MotifSet& motifs_;
    std::uint32_t flank_;
    PackedBases bases_;
};

}  // namespace

std::string as_sequence_file(const std::vector<Record>& records, Random& random) {
    const bool is_fastq = random.one_in(4);
    const std::size_t width = is_fastq || random.one_in(4) ? 1'000'000 : random.between(1, 130);
    const std::string line_end = random.one_in(6) ? "\r\n" : "\n";
    std::string file;
    for (const Record& record : records) {
        file.append(is_fastq ? "@" : ">").append(record.name).append(" about it").append(line_end);
        for (std::size_t i = 0; i < record.letters.size(); i += width)
            file += record.letters.substr(i, width) + line_end;
        if (is_fastq)
            file.append("+")
                .append(line_end)
                .append(random.letters(record.letters.size(), "@+I>"))
                .append(line_end);
    }
    return file;
}

ScanJob random_job(const std::string& file, const Kernels& kernels, Random& random) {
    ScanJob job;
    job.inputs = {{"memory", file.size(), [file](const ReadSettings& settings) {
                       return open_sequences(std::make_unique<MemoryInput>(file), settings);
                   }}};
    job.reading.kernels = &kernels;
    job.reading.block_size = random.between(1, random.one_in(4) ? 40 : 5000);
    job.chunking.chunk_size = random.between(1, random.one_in(2) ? 200 : 20000);
    job.running.threads = random.one_in(4) ? random.between(2, 5) : 1;
    if (random.one_in(3)) job.running.batch_bytes = random.between(1, 4000);
    return job;
}

std::vector<FoundHit> scan_hits(const MotifSet& motifs, const ScanJob& job, PlanSettings::Strategy strategy) {
    HitCollector collector(motifs, job.chunking.flank);
    run_scan(motifs, make_plan(motifs, {job.reading.kernels, 1, strategy, 1e6}), job, collector);
    return collector.hits;
}

::testing::AssertionResult same_hits(const std::vector<FoundHit>& found,
                                     const std::vector<FoundHit>& expected) {
    const auto [ours, theirs] = std::mismatch(found.begin(), found.end(), expected.begin(), expected.end());
    if (ours == found.end() && theirs == expected.end()) return ::testing::AssertionSuccess();
    auto failure = ::testing::AssertionFailure() << found.size() << " hits for " << expected.size();
    if (ours != found.end()) failure << "\n   found " << *ours;
    if (theirs != expected.end()) failure << "\nexpected " << *theirs;
    return failure;
}

std::size_t rounds(std::size_t usual) {
    const char* const effort = std::getenv("ZEDMER_TEST_EFFORT");
    return static_cast<std::size_t>(static_cast<double>(usual) *
                                    parse_real(effort != nullptr ? effort : "").value_or(1)) +
           1;
}

std::vector<std::string_view> target_names() {
    std::vector<std::string_view> names;
    for (const Kernels* kernels : available_kernels()) names.push_back(kernels->target);
    return names;
}

const Kernels& OnEveryTarget::kernels() const {
    return **std::find_if(available_kernels().begin(), available_kernels().end(),
                          [](auto* k) { return k->target == GetParam(); });
}

}  // namespace zedmer::testing
