// A changed coefficient against the claims that are not numbers.
#pragma once

#include <optional>

#include "audit/result.hpp"

namespace cartaudit::diagnosis {

/// Whether a formula, bound or property holds with `coefficient` read as `number`. None for an
/// optimum, and for one that supposes its own value of the coefficient, needs many distortion
/// integrals or cannot be judged.
std::optional<bool> holds_with(const Case& source, const Claim& claim, const Node* coefficient,
                               const PrintedNumber& number);

}  // namespace cartaudit::diagnosis
