// Any text is refused with a UsageError, or is a pattern that survives being written out and read again.

#include <cstdint>
#include <cstdlib>

#include "motif/motif.hpp"
#include "motif/pattern.hpp"
#include "zedmer/error.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace zedmer;
    Pattern pattern;
    try {
        pattern = parse_pattern(clean_pattern({reinterpret_cast<const char*>(data), size}));
    } catch (const UsageError&) {
        return 0;
    }
    if (pattern.size() > max_pattern_span || shortest_length(pattern) == 0) std::abort();
    if (parse_pattern(clean_pattern(to_string(pattern))) != pattern) std::abort();
    if (reverse_complement(reverse_complement(pattern)) != pattern) std::abort();
    return 0;
}
