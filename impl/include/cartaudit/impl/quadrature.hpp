// The integral of a function of one variable.
#pragma once

#include <functional>

#include "cartaudit/impl/distortion/measures.hpp"

namespace cartaudit::impl {

struct Integral {
    double value = 0;
    double magnitude = 0;  ///< The integral of |f|, roughly: the scale of the rounding error.
};

/// The integral of `f`, refined to about 1e-14 of its magnitude, or to 1e-12 where the rounding of
/// `f` allows no more. `f` is called on the calling thread only, and never at an end.
///
/// Kinks and jumps are found. At an end that is 0, `f` may have any integrable power or logarithm.
/// Doubles are too sparse beside any other end: there `f` may grow as a logarithm or as 1/√x.
/// Throws NotConverged after bounded work, and std::domain_error if `f` or an end is not finite.
Integral integrate(const std::function<double(double)>& f, double from, double to);

}  // namespace cartaudit::impl
