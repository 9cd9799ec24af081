// The auxiliary angle θ of an equal-area pseudocylindrical projection, the root of g(θ) = n sin φ.
//
// That equation flattens at the pole, where θ then loses half its digits or more, and cos θ all of
// them. Beyond 45° the unknown is therefore δ = π/2 - θ, in g(π/2) - g(π/2 - δ) = n (1 - sin φ),
// with both sides written so that nothing cancels.
#pragma once

#include "engine/kernel.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {

/// θ itself or, in the polar lanes, its complement: either way an angle within about 45°.
template <class T>
struct AuxiliaryAngle {
    Mask polar;
    T reduced;
    SmallAngle<T> small;

    [[gnu::always_inline]] AuxiliaryAngle(Mask is_polar, const T& angle)
        : polar(is_polar), reduced(angle), small(small_angle(angle)) {}

    [[nodiscard]] T radians() const {
        return select(polar, pi / 2 - (reduced - pi_tail / 2), reduced);
    }
    [[nodiscard]] T sin() const { return select(polar, small.cos, small.sin); }
    [[nodiscard]] T cos() const { return select(polar, small.sin, small.cos); }
};

/// For θ from 0 to π/2.
[[gnu::always_inline]] inline AuxiliaryAngle<Lanes> auxiliary_from_radians(Lanes theta) {
    const Mask polar = theta > pi / 4;
    return {polar, select(polar, at_least((pi / 2 - theta) + pi_tail / 2, 0), theta)};
}

/// For a sine from 0 to 1.
[[gnu::always_inline]] inline AuxiliaryAngle<Lanes> auxiliary_from_sine(Lanes sine) {
    const auto [sin, cos] = from_sine(sine);
    const Mask polar = sin > cos;
    return {polar, angle_of<Lanes>({at_most(sin, cos), at_least(sin, cos)})};
}

/// The right-hand side over n: sin φ, or 1 - sin φ in the polar lanes.
template <class T>
T sine_or_coversine(Mask polar, const SinCos<T>& phi) {
    return select(polar, phi.coversine(), phi.sin);
}

/// The latitude, in degrees, from `sine_or_coversine`.
inline Lanes latitude_from_side(Mask polar, Lanes side) {
    return degrees_of(from_sine(select(polar, 1 - side, side), select(polar, side, 1 - side)));
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
