// Limits on the work that a region may take. docs/limits.md lists them.
#pragma once

#include <cstddef>

namespace cartaudit::limits {

/// Nodes of a grid, and distances in a sample.
inline constexpr std::size_t region_points = 10'000'000;
/// Trapezoids in a region, and crossings of its outlines.
inline constexpr std::size_t region_pieces = 4'000'000;
/// Times that an edge meets a parallel through a vertex.
inline constexpr std::size_t region_steps = 1'000'000'000;

}  // namespace cartaudit::limits
