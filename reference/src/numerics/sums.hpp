// Work shared among threads, with results that do not depend on them.
#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "cartaudit/reference/real.hpp"

namespace cartaudit::reference {

using Terms = std::function<Real(std::size_t)>;

/// `parallel_for`, but if several calls throw, it is the first one's exception that is passed on.
void for_each_index(std::size_t count, const std::function<void(std::size_t)>& body);

/// `term(i)` for each i below `count`.
std::vector<Real> tabulate(std::size_t count, const Terms& term, bool threaded = true);

/// Their sum, taken in order.
Real ordered_sum(std::size_t count, const Terms& term, bool threaded = true);

}  // namespace cartaudit::reference
