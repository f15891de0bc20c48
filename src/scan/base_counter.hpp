#pragma once

#include <atomic>

#include "scan/batch.hpp"

namespace zedmer {

/// Counts the bases that a run searches. That needs no order, so the searching threads do it while they have
/// the bases in their caches.
class BaseCounter : public BatchConsumer {
public:
    BaseCounter(const Kernels& kernels, bool counts_masked)
        : kernels_(kernels), counts_masked_(counts_masked) {}

    void prepare(Batch& batch) const override;
    void consume(const Batch& /*batch*/) override {}

    mutable std::array<std::atomic<std::uint64_t>, 4> acgt{};
    mutable std::atomic<std::uint64_t> all = 0;  ///< N too.
    mutable std::atomic<std::uint64_t> masked = 0;

private:
    const Kernels& kernels_;
    bool counts_masked_;
};

}  // namespace zedmer
