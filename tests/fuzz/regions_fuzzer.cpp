// A region as typed, and a BED file through the shared text decoding.
#include <sys/mman.h>

#include <cstdlib>

#include "scan/regions.hpp"
#include "support/descriptor.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string text(data, data + size);
    const zedmer::Descriptor file(::memfd_create("regions", 0));
    if (!file.write_all(text)) std::abort();
    const std::vector<std::string> typed{text}, path{"/proc/self/fd/" + std::to_string(file.get())}, none;
    for (const bool is_file : {false, true}) {
        try {
            const zedmer::Regions regions(is_file ? none : typed, is_file ? path : none,
                                          [](const std::string&) {});
            for (const auto& [name, intervals] : regions.by_name()) {
                for (std::size_t i = 0; i < intervals.size(); ++i) {
                    if (intervals[i].begin >= intervals[i].end ||
                        (i > 0 && intervals[i].begin <= intervals[i - 1].end))
                        std::abort();
                }
            }
        } catch (const zedmer::Error&) {
            // A refusal is a right answer.
        }
    }
    return 0;
}
