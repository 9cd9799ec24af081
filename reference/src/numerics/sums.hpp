// Work shared among threads, with results that do not depend on them.
#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "cartaudit/reference/real.hpp"

namespace cartaudit::reference {

using Terms = std::function<Real(std::size_t)>;

/// `term(i)` for each i below `count`. If several throw, the first one's exception is passed on.
std::vector<Real> tabulate(std::size_t count, const Terms& term, bool threaded = true);

/// Their sum, taken in order.
Real ordered_sum(std::size_t count, const Terms& term, bool threaded = true);

}  // namespace cartaudit::reference
