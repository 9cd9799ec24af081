// Elementary functions for the inner loops of integrals and samples.
//
// MPFR's are made for thousands of digits, and below a hundred they spend most of their time in
// setting up. These take MPFR's value at the nearest multiple of 1/256 from a table, and a few
// terms of a series from there. They are within 4 units in the last place, and are MPFR's own
// above `most_tabulated_bits`.
#pragma once

#include "numerics/elementary.hpp"

namespace cartaudit::reference {

inline constexpr long most_tabulated_bits = 320;

Real ln(const Real& x);
Real arctan(const Real& x);
/// For an angle within ±1.
SinCos<Real> small_sin_cos(const Real& angle);
/// x^exponent, within 16 units in the last place.
Real power(const Real& x, const Real& exponent);

}  // namespace cartaudit::reference
