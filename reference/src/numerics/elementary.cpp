#include "numerics/elementary.hpp"

#include <cmath>
#include <limits>
#include <numbers>

#include "numerics/tabulated.hpp"

namespace cartaudit::reference {

long working_bits() {
    return static_cast<long>(boost::multiprecision::detail::digits10_2_2(Precision::digits()));
}

Real scaled(Real x, long exponent) {
    mpfr_mul_2si(x.backend().data(), x.backend().data(), exponent, MPFR_RNDN);
    return x;
}

Real half_pi() {
    return scaled(pi(), -1);
}

Real not_a_number() {
    return std::numeric_limits<double>::quiet_NaN();
}

Real square(const Real& x) {
    Real result;
    mpfr_sqr(result.backend().data(), x.backend().data(), MPFR_RNDN);
    return result;
}

Real length(Real x, Real y) {
    x *= x;
    y *= y;
    x += y;
    mpfr_sqrt(x.backend().data(), x.backend().data(), MPFR_RNDN);
    return x;
}

Real rounding_of(const Real& size) {
    return scaled(abs(size), 4 - working_bits());
}

bool coincide(const Real& a, const Real& b, const Real& size) {
    return abs(a - b) <= rounding_of(size);
}

SinCos<Real> sin_cos(const Real& angle) {
    const double right_angles = to_double(angle) / (std::numbers::pi / 2);
    if (std::abs(right_angles) <= 0.5) {
        return small_sin_cos(angle);
    }
    long quadrant = 0;
    Real rest = half_pi();
    mpfr_ptr reduced = rest.backend().data();
    if (std::abs(right_angles) < 2.5) {
        quadrant = std::lround(right_angles);
        rest *= -quadrant;
        rest += angle;
    } else {
        mpfr_remquo(reduced, &quadrant, angle.backend().data(), reduced, MPFR_RNDN);
    }
    SinCos<Real> result = small_sin_cos(rest);
    mpfr_ptr sine = result.sin.backend().data();
    mpfr_ptr cosine = result.cos.backend().data();
    for (long turn = 0; turn < (quadrant & 3); ++turn) {
        mpfr_swap(sine, cosine);
        mpfr_ui_sub(cosine, 0, cosine, MPFR_RNDN);
    }
    return result;
}

}  // namespace cartaudit::reference
