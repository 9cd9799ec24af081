// An expression's value on the reference side, and the check of the double side against it.
// These set the precision, so only one thread may call them.
#pragma once

#include <optional>
#include <string>

#include "cartaudit/reference/projection.hpp"
#include "evaluation/ball.hpp"
#include "evaluation/expression.hpp"

namespace cartaudit {

/// The value to at least `digits` significant digits. A value that still shrinks towards zero at
/// `most_digits` has the centre 0. Only a measure over a polygon, whose pieces are doubles, may
/// give fewer digits than were asked for.
///
/// Throws NoValue, reference::NotConverged, and InputError past a limit.
Ball reference_value(const Expression& expression, const Bindings& bindings, unsigned digits);

/// How far the precision is raised for `expression`, when `digits` are wanted of it.
unsigned most_digits(const Expression& expression, unsigned digits);

/// A projection, at the working precision.
reference::ProjectionPtr reference_projection(const Expression& expression);

struct ImplCheck {
    std::optional<double> value;  ///< None if the double side has none.
    std::string disagreement;     ///< Empty if the sides agree.
};

/// Whether `value` is within 1e-12 of `truth`, relatively, or within what the rounding of inputs
/// and intermediate values to double explains.
bool agrees(const Expression& expression, const Bindings& bindings, const Ball& truth,
            std::optional<double> value);

/// Evaluates the double side, and holds it against `truth`.
ImplCheck check_impl(const Expression& expression, const Bindings& bindings, const Ball& truth);

}  // namespace cartaudit
