// Expressions work in radians and fractions, and papers print degrees and percentages.
#pragma once

#include "expression/node.hpp"
#include "text/printed_number.hpp"

namespace cartaudit {

/// `value` in `unit`. A value that is plainly in degrees already, as `degrees(x)` and `x/deg` are,
/// is not converted again.
NodePtr in_unit(const NodePtr& value, PrintedNumber::Unit unit);

/// Whether `expression` itself turns `variable` from degrees into radians, as `variable*deg` does.
bool converts_to_radians(const NodePtr& expression, const Node* variable);

}  // namespace cartaudit
