#include <cstdlib>

#include "support/memory_input.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using zedmer::testing::read_records;
    const std::string file =
        (size % 2 == 0 ? "\x43\x27\x41\x1a" : "\x1a\x41\x27\x43") + std::string(data, data + size);
    try {
        const std::string whole = read_records(file);
        if (whole != read_records(file, {.block_size = size % 23 + 1})) std::abort();
    } catch (const zedmer::IoError&) {
        // A refusal is a right answer; a crash or a huge allocation is not.
    }
    return 0;
}
