#include "scan/base_counter.hpp"

namespace zedmer {

void BaseCounter::prepare(Batch& batch) const {
    const PackedBases& bases = batch.chunk->bases;
    const auto count = [&](Range range) {
        if (range.size() == 0) return;
        const auto found = kernels_.count_each_base(bases, range);
        for (std::size_t base = 0; base < 4; ++base) acgt[base] += found[base];
        all += range.size();
        if (counts_masked_) masked += count_bits(bases.masked(), range.begin, range.end);
    };
    Range adjoining;
    for (const Batch::Portion& portion : batch.portions) {
        if (portion.starts.begin != adjoining.end) {
            count(adjoining);
            adjoining.begin = portion.starts.begin;
        }
        adjoining.end = portion.starts.end;
    }
    count(adjoining);
}

}  // namespace zedmer
