#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace zedmer {

/// A base's 2-bit code is its index here, so the complement of code c is 3 - c.
inline constexpr std::string_view base_letters = "ACGT";

/// A set of bases: bit c stands for the base with code c.
using BaseSet = std::uint8_t;
inline constexpr BaseSet any_base = 15;

/// The IUPAC letter of each BaseSet.
inline constexpr std::string_view iupac_letters = "-ACMGRSVTWYHKDBN";

/// One number for each of A, C, G and T.
using PerBase = std::array<double, 4>;

inline constexpr auto bases_by_letter = [] {
    std::array<BaseSet, 256> sets{};
    for (BaseSet set = 1; set <= any_base; ++set) {
        const auto upper = static_cast<unsigned char>(iupac_letters[set]);
        sets[upper] = sets[upper | 0x20U] = set;
    }
    sets['U'] = sets['u'] = sets['T'];
    return sets;
}();

/// The bases that an IUPAC letter of either case stands for; none for any other character.
constexpr BaseSet bases_of(char letter) {
    return bases_by_letter[static_cast<unsigned char>(letter)];
}

constexpr BaseSet complement(BaseSet set) {
    return static_cast<BaseSet>((set & 1) << 3 | (set & 2) << 1 | (set & 4) >> 1 | (set & 8) >> 3);
}

/// The chance that a base drawn from `composition` is in `set`.
constexpr double chance_of(BaseSet set, const PerBase& composition) {
    double chance = 0;
    for (unsigned code = 0; code < 4; ++code) chance += (set >> code & 1) ? composition[code] : 0;
    return chance;
}

inline constexpr PerBase uniform_composition{0.25, 0.25, 0.25, 0.25};

}  // namespace zedmer
