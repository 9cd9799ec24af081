// Equations in one unknown.
#pragma once

#include <functional>

#include "numerics/dual.hpp"

namespace cartaudit::reference {

using Function = std::function<Dual(const Dual&)>;

struct Bracket {
    Real low;
    Real high;
};

/// The x in `bracket` where the increasing function `f` takes the value `target`, or the end that
/// comes nearest. Where `f` is NaN, it counts as beyond the target on the side away from 0.
///
/// Newton's method, with bisection wherever that fails to close in.
Real solve(const Function& f, const Real& target, Bracket bracket, Real start);

/// The same, with the derivatives that the inverse function passes on from `target`.
Dual solve(const Function& f, const Dual& target, Bracket bracket, Real start);

/// The known `root` of f(x) = `target`, with those derivatives.
Dual implied_by(const Function& f, const Dual& target, Real root);

}  // namespace cartaudit::reference
