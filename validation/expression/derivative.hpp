#pragma once

#include "expression/node.hpp"

namespace cartaudit {

/// The exact derivative of `root` by `variable`. Throws InputError if a function in it has none.
NodePtr derivative(const NodePtr& root, const NodePtr& variable);

}  // namespace cartaudit
