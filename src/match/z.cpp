#include "zedmer/z.hpp"

#include <algorithm>

#include "match/z_box.hpp"

namespace zedmer {
namespace {

// Stopping at the pattern's end does the job of the textbook's sentinel.
auto character_extender(std::string_view text, std::string_view pattern) {
    return [=](std::size_t start, std::size_t length) {
        const std::size_t most = std::min(pattern.size(), text.size() - start);
        while (length < most && text[start + length] == pattern[length]) ++length;
        return length;
    };
}

}  // namespace

std::vector<std::size_t> z_array(std::string_view text) {
    std::vector<std::size_t> z(text.size(), text.size());
    ZBox box;
    for (std::size_t start = 1; start < text.size(); ++start) {
        z[start] = box.match_length(start, z, character_extender(text, text));
    }
    return z;
}

std::vector<std::size_t> z_search(std::string_view text, std::string_view pattern) {
    std::vector<std::size_t> offsets;
    if (pattern.empty()) return offsets;
    const std::vector<std::size_t> z = z_array(pattern);
    ZBox box;
    for (std::size_t start = 0; start + pattern.size() <= text.size(); ++start) {
        if (box.match_length(start, z, character_extender(text, pattern)) == pattern.size())
            offsets.push_back(start);
    }
    return offsets;
}

}  // namespace zedmer
