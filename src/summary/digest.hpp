#pragma once

#include <bit>
#include <cstdint>
#include <string>
#include <string_view>

namespace zedmer {

/// A fingerprint that tells lists apart which are too long to store. It guards against slips, not forgery.
class Digest {
public:
    void add(std::uint64_t number) { state_ = std::rotl((state_ ^ number) * 0x9e3779b97f4a7c15, 29) + 1; }

    void add(std::string_view text) {
        add(text.size());
        std::uint64_t word = 0;
        for (std::size_t i = 0; i < text.size(); ++i) {
            word = word << 8 | static_cast<unsigned char>(text[i]);
            if (i % 8 == 7) add(word);
        }
        add(word);
    }

    std::string hex() const {
        std::string digits;
        for (int shift = 60; shift >= 0; shift -= 4) digits += "0123456789abcdef"[state_ >> shift & 15];
        return digits;
    }

private:
    std::uint64_t state_ = 0;
};

}  // namespace zedmer
