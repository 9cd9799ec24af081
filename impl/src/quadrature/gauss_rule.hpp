// Gauss-Legendre rules on [0, 1], with what it takes to judge their error from the same nodes.
#pragma once

#include <array>
#include <cstddef>

namespace cartaudit::impl {

struct GaussRule {
    static constexpr std::size_t max_size = 37;
    using Row = std::array<double, max_size>;

    /// `count` is odd, so that the middle is a node, and from 7 to `max_size`.
    explicit GaussRule(std::size_t count);

    std::size_t size;
    Row nodes{};
    Row weights{};
    /// Null rules: the weights that give a function's coefficients in the orthonormal Legendre
    /// polynomials of the two highest degrees, and of two degrees a quarter lower.
    std::array<Row, 2> highest{};
    std::array<Row, 2> lower{};
    /// The weights that give the value of the interpolating polynomial at 0 and at 1.
    std::array<Row, 2> ends{};
};

}  // namespace cartaudit::impl
