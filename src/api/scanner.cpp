#include "zedmer/scanner.hpp"

#include "io/text_file.hpp"
#include "motif_files/enzymes.hpp"
#include "motif_files/motif_file.hpp"
#include "scan/scan_job.hpp"
#include "support/usable_cpus.hpp"

namespace zedmer {
namespace {

WarningHandler or_silent(const WarningHandler& warn) {
    return warn ? warn : [](const std::string&) {};
}

class HitCaller : public BatchConsumer {
public:
    HitCaller(const MotifSet& motifs, const HitHandler& on_hit) : motifs_(motifs), on_hit_(on_hit) {}

    void consume(const Batch& batch) override {
        for (const Batch::Portion& portion : batch.portions) {
            const Segment& segment = *portion.segment;
            for (const ChunkHit& found : batch.hits_of(portion)) {
                const std::uint32_t motif = found.target.motif();
                Hit hit{batch.chunk->name_of(segment),  segment.record, segment.origin + found.start,
                        segment.origin + found.end,     motif,          motifs_[motif].name,
                        motifs_.strand_of(found.target)};
                if (const ScoredMatrix* const matrix = motifs_.matrix(motif)) {
                    hit.is_matrix = true;
                    hit.score = matrix->score(found.penalty);
                    hit.pvalue = matrix->pvalue(found.penalty);
                } else {
                    hit.mismatches = found.penalty;
                }
                on_hit_(hit);
            }
        }
    }

private:
    const MotifSet& motifs_;
    const HitHandler& on_hit_;
};

}  // namespace

std::string_view version() {
    return ZEDMER_VERSION;
}

struct MotifList::Motifs {
    std::vector<Motif> list;
};

MotifList::MotifList() : motifs_(std::make_unique<Motifs>()) {}
MotifList::MotifList(const MotifList& other) : motifs_(std::make_unique<Motifs>(*other.motifs_)) {}
MotifList::~MotifList() = default;

MotifList& MotifList::operator=(const MotifList& other) {
    if (this != &other) *motifs_ = *other.motifs_;
    return *this;
}

MotifList& MotifList::add_pattern(std::string_view pattern, std::string_view name) {
    motifs_->list.push_back(make_pattern_motif(name, pattern));
    return *this;
}

MotifList& MotifList::add_enzyme(std::string_view name) {
    motifs_->list.push_back(enzyme_motif(name));
    return *this;
}

MotifList& MotifList::add_file(const std::string& path, const WarningHandler& warn) {
    append_motifs(motifs_->list,
                  parse_motif_file(read_text_file(path, or_silent(warn)), path, or_silent(warn)));
    return *this;
}

MotifList& MotifList::keep_only(const std::vector<std::string>& names) {
    zedmer::keep_only(motifs_->list, names);
    return *this;
}

std::size_t MotifList::size() const {
    return motifs_->list.size();
}

std::string_view MotifList::name(std::size_t motif) const {
    return motifs_->list.at(motif).name;
}

struct Scanner::Compiled {
    Compiled(const std::vector<Motif>& list, const MatchOptions& options) : motifs(list, options) {}

    void scan(std::vector<Input> inputs, const HitHandler& on_hit, const RunOptions& run) const {
        ScanJob job;
        job.inputs = std::move(inputs);
        job.reading.kernels = &kernels;
        job.reading.warn = or_silent(run.warn);
        job.running.threads = run.threads == 0 ? default_threads() : std::min(run.threads, most_threads);
        HitCaller caller(motifs, on_hit);
        run_scan(motifs, plan, std::move(job), caller);
    }

    const Kernels& kernels = chosen_kernels();
    MotifSet motifs;
    Plan plan = make_plan(motifs, {&kernels});
};

Scanner::Scanner(const MotifList& motifs, const MatchOptions& options, const WarningHandler& warn)
    : compiled_(std::make_shared<const Compiled>(motifs.motifs_->list, options)) {
    if (const std::string warning = compiled_->motifs.unreachable_warning(); warn && !warning.empty())
        warn(warning);
}

void Scanner::scan(std::string_view bases, const HitHandler& on_hit, const RunOptions& run) const {
    const auto open = [bases](const ReadSettings& settings) {
        return open_letters("sequence", bases, settings);
    };
    compiled_->scan({{"sequence", bases.size(), open}}, on_hit, run);
}

void Scanner::scan_file(const std::string& path, const HitHandler& on_hit, const RunOptions& run) const {
    compiled_->scan(inputs_from_paths({path}), on_hit, run);
}

}  // namespace zedmer
