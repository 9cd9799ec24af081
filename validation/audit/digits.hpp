// A printed number against a true value, by its own digits.
#pragma once

#include <optional>
#include <string>

#include "audit/result.hpp"
#include "evaluation/ball.hpp"

namespace cartaudit {

/// Both are in the number's own unit.
Rational exact_value(const PrintedNumber& number);
Rational exact_last_place(const PrintedNumber& number);

/// Half a unit of the last place of `number`, as an expression holds it.
double half_unit_of(PrintedNumber number);

/// `confirmed`, `truncated` or `discrepant`; or none if `truth` is too wide to tell. With
/// `ties_are_exact`, a truth that straddles a boundary is taken to lie on it.
std::optional<Verdict> compare_digits(const PrintedNumber& number, const Ball& truth,
                                      bool ties_are_exact = false);

/// `value`, rounded and set as `model` is.
std::string set_like(const PrintedNumber& model, const Rational& value);

Gap gap_between(const PrintedNumber& number, const Rational& truth);

}  // namespace cartaudit
