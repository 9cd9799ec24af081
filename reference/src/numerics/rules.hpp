// Rules of quadrature.
#pragma once

#include <cstddef>
#include <vector>

#include "cartaudit/reference/real.hpp"

namespace cartaudit::reference {

struct Node {
    Real x;
    Real weight;
};

using Rule = std::vector<Node>;

/// The Gauss-Lobatto rule of n >= 3 nodes on [0, 1], in rising order, at the working precision.
const Rule& lobatto(std::size_t n, bool threaded);

/// The node of the tanh-sinh rule on [0, 1] at -t: its distance from the end, and dx/dt.
Node tanh_sinh(const Real& t);

}  // namespace cartaudit::reference
