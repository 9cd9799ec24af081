// Limits on input and on work. docs/limits.md lists them.
#pragma once

#include <cstddef>

namespace cartaudit::limits {

inline constexpr std::size_t file_bytes = std::size_t{64} << 20U;
/// A line of the input of `project`, which reads a file of any size.
inline constexpr std::size_t line_bytes = std::size_t{1} << 20U;
inline constexpr std::size_t expression_bytes = 20'000;
inline constexpr std::size_t nesting = 200;
inline constexpr std::size_t claims = 1'000'000;
/// The size of a table.
inline constexpr std::size_t columns = 1'000;
inline constexpr std::size_t cells = 10'000'000;

/// Digits in a printed number, and digits that can be asked for.
inline constexpr unsigned digits = 5'000;
/// Digits that can be asked of an integral, a sample or an optimum.
inline constexpr unsigned integral_digits = 60;
/// The size of a decimal exponent.
inline constexpr int exponent = 9'999;

}  // namespace cartaudit::limits
