#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace zedmer {

/// 1234567 gives "1,234,567".
std::string with_commas(std::uint64_t number);

/// "1 hit" or "1,200 hits".
std::string counted(std::uint64_t number, std::string_view noun);

/// About three digits, and never an exponent: "<0.001", "0.25", "11.8", "1,235".
std::string roughly(double number);

/// As "12.5%". Only all gives "100%", and only none "0%".
std::string as_percentage(std::uint64_t part, std::uint64_t whole);

/// 0 where there is nothing to divide by.
double share_of(std::uint64_t part, std::uint64_t whole);

/// The least of 1, 2, 5, 10, 20, ... that divides `range` into at most `most_steps`.
std::uint64_t round_step(std::uint64_t range, std::uint64_t most_steps);

}  // namespace zedmer
