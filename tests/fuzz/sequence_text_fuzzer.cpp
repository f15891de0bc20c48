// FASTA, FASTQ and the codecs: neither the vector target nor the block size may change the outcome.
#include <cstdlib>

#include "support/memory_input.hpp"

namespace {

std::optional<std::string> records_or_refusal(const std::string& file,
                                              const zedmer::testing::ReadingWay& way) {
    try {
        return zedmer::testing::read_records(file, way);
    } catch (const zedmer::IoError&) {
        return std::nullopt;
    }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string file(data, data + size);
    const auto targets = zedmer::available_kernels();
    if (records_or_refusal(file, {}) !=
        records_or_refusal(file, {targets[size % targets.size()], size % 23 + 1}))
        std::abort();
    return 0;
}
