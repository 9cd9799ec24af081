// What the formulas need of Real, beside Boost's functions.
#pragma once

#include "cartaudit/reference/real.hpp"

namespace cartaudit::reference {

/// The working precision, in bits.
long working_bits();
/// x 2^exponent, exactly.
Real scaled(Real x, long exponent);
Real half_pi();
Real not_a_number();
Real square(const Real& x);
/// √(x² + y²).
Real length(Real x, Real y);

inline bool is_finite(const Real& x) {
    return mpfr_number_p(x.backend().data()) != 0;
}

inline double to_double(const Real& x) {
    return mpfr_get_d(x.backend().data(), MPFR_RNDN);
}

/// A few units in the last place of a number as large as `size`.
Real rounding_of(const Real& size);
/// Whether rounding among numbers as large as `size` explains the gap between `a` and `b`.
bool coincide(const Real& a, const Real& b, const Real& size);

template <class Number>
struct SinCos {
    Number sin;
    Number cos;
};

/// Takes pi() for π, so that the multiples of a right angle give exact zeros.
SinCos<Real> sin_cos(const Real& angle);

}  // namespace cartaudit::reference
