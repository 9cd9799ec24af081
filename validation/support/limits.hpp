// Limits on input and on work. docs/limits.md lists them.
#pragma once

#include <cstddef>

namespace cartaudit::limits {

inline constexpr std::size_t file_bytes = std::size_t{64} << 20U;
/// A line of the input of `project`, which reads a file of any size.
inline constexpr std::size_t line_bytes = std::size_t{1} << 20U;
inline constexpr std::size_t expression_bytes = 20'000;
inline constexpr long dots_in_a_line = 5'000;
inline constexpr std::size_t nesting = 200;
inline constexpr std::size_t claims = 1'000'000;
/// The size of a table.
inline constexpr std::size_t columns = 1'000;
inline constexpr std::size_t cells = 10'000'000;

/// An expression with its definitions written out.
inline constexpr std::size_t definition_nesting = 1'000;
inline constexpr std::size_t operations_in_a_chain = 1'500;
inline constexpr std::size_t expanded_operations = 100'000;

/// Work.
inline constexpr unsigned nested_loops = 3;
inline constexpr long starts = 1'000;
inline constexpr std::size_t variables = 50;
inline constexpr long terms = 100'000;
inline constexpr long pairs = 1'000'000;
inline constexpr long domain_points = 10'000;
inline constexpr std::size_t operations = 30'000'000;
/// The decimal exponent that no intermediate value may pass.
inline constexpr long magnitude = 100'000;

/// Digits in a printed number, and digits that can be asked for.
inline constexpr unsigned digits = 5'000;
/// Digits that can be asked of an integral, a sample or an optimum.
inline constexpr unsigned integral_digits = 60;
/// And of `integral`, `sum` or a search in an expression.
inline constexpr unsigned loop_digits = 1'000;
/// The size of a decimal exponent.
inline constexpr int exponent = 9'999;

}  // namespace cartaudit::limits
