#pragma once

#include <random>
#include <string>
#include <string_view>

#include "motif/motif.hpp"

namespace zedmer::testing {

/// Seeded, and the same with every standard library.
class Random {
public:
    explicit Random(std::uint64_t seed) : engine_(seed) {}

    /// From `least` to `most`, both included.
    std::size_t between(std::size_t least, std::size_t most) {
        return least + engine_() % (most - least + 1);
    }
    bool one_in(std::size_t n) { return between(1, n) == 1; }
    char pick(std::string_view letters) { return letters[between(0, letters.size() - 1)]; }

    std::string letters(std::size_t length, std::string_view alphabet = "ACGT") {
        std::string text(length, ' ');
        for (char& c : text) c = pick(alphabet);
        return text;
    }

    /// Stretches of ordinary, periodic, soft-masked, AT-rich and unknown bases.
    std::string genome(std::size_t length) {
        std::string text;
        while (text.size() < length) {
            const std::size_t size = between(1, 150);
            const std::size_t kind = between(0, 11);
            if (kind < 2) {
                const std::string unit = letters(between(1, 6));
                for (std::size_t i = 0; i < size; ++i) text += unit[i % unit.size()];
            } else if (kind == 2) {
                text += letters(size / 2, "N");
            } else {
                text += letters(size, kind == 3   ? "acgt"
                                      : kind == 4 ? "AAATTTC"
                                      : kind == 5 ? "ACGTACGTACGUuNnRyX-.*"
                                                  : "ACGT");
            }
        }
        return text.substr(0, length);
    }

    /// Bases of `text`, so that a pattern made of them has hits; other letters are replaced.
    std::string excerpt(std::string_view text, std::size_t length) {
        std::string bases(text.substr(text.size() > length ? between(0, text.size() - length) : 0, length));
        bases.resize(length, 'N');
        for (char& c : bases) {
            const char letter = iupac_letters[bases_of(c)];
            c = base_letters.find(letter) != std::string_view::npos ? letter : pick("ACGT");
        }
        return bases;
    }

    Motif matrix(const std::string& id, std::size_t width) {
        Matrix made{id, "", {}, {}};
        for (std::size_t i = 0; i < width; ++i) {
            PerBase counts{};
            for (double& count : counts) count = static_cast<double>(one_in(3) ? 0 : between(0, 6));
            counts[between(0, 3)] += static_cast<double>(between(1, 30));
            const double sites = counts[0] + counts[1] + counts[2] + counts[3];
            for (double& count : counts) count /= sites;
            made.columns.push_back({counts, sites});
        }
        return make_matrix_motif(std::move(made));
    }

private:
    std::mt19937_64 engine_;
};

}  // namespace zedmer::testing
