#pragma once

#include <cstdint>

#include "expression/node.hpp"

namespace cartaudit {

enum class Parity : std::uint8_t { even, odd, unknown };

/// What the form of `root` proves about it when `variable` changes sign.
Parity parity_of(const NodePtr& root, const Node* variable);

}  // namespace cartaudit
