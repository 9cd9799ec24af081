// Integrals of one variable.
#pragma once

#include <functional>

#include "cartaudit/reference/real.hpp"

namespace cartaudit::reference {

struct Integral {
    Real value;
    Real magnitude;  ///< The integral of |f|, roughly.
};

/// The integral of `f`, refined until finer rules confirm `digits` digits of its magnitude.
///
/// `f` is called on the calling thread, and never at `from` or `to`. It may have kinks and jumps,
/// and be singular at the ends. The working precision must exceed `digits` by 8 or more. Where `f`
/// is unbounded at an end other than 0, it must also resolve the area next to that end: an inverse
/// square root takes twice `digits`, and 8 more.
///
/// Throws NotConverged after bounded work, and std::domain_error where `f` is not finite.
Integral integrate(const std::function<Real(const Real&)>& f, const Real& from, const Real& to,
                   unsigned digits);

}  // namespace cartaudit::reference
