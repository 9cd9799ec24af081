// One reading of one claim, for each kind of claim. They throw what `reference_value` throws.
#pragma once

#include "audit/result.hpp"
#include "evaluation/ball.hpp"

namespace cartaudit {

ClaimResult judge_number(const Claim& claim, const Variant& reading, unsigned digits);
ClaimResult judge_relation(const Claim& claim, const Variant& reading, unsigned digits);
ClaimResult judge_optimum(const Claim& claim, const Variant& reading, unsigned digits);

/// Executes the stated causes of a number that `result` found discrepant.
void try_causes(const Claim& claim, unsigned digits, ClaimResult& result);

/// The double side's value of `expression`. If it is not `truth`'s, `result` gets that problem.
std::optional<double> compare_sides(const Expression& expression, const Bindings& bindings,
                                    const Ball& truth, ClaimResult& result);

}  // namespace cartaudit
