// Mollweide's projection: Snyder (1987), eq. 31-1 to 31-3.
//
//     θ + sin θ cos θ = (π/2) sin φ,   x = (2√2/π) λ cos θ,   y = √2 sin θ
#pragma once

#include <numbers>

#include "numbers/exponentials.hpp"
#include "numbers/roots.hpp"
#include "projections/auxiliary_angle.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {

/// θ + sin θ cos θ or, in the polar lanes, δ - sin δ cos δ, with two derivatives.
inline Taylor elliptic_zone(const AuxiliaryAngle<Lanes>& theta) {
    const SmallAngle<Lanes>& t = theta.small;
    const Lanes product = t.sin * t.cos;
    return {select(theta.polar, t.excess + t.sin * t.versine, theta.reduced + product),
            2 * square(theta.cos()), select(theta.polar, 4 * product, -4 * product)};
}

struct Mollweide {
    static constexpr double height = std::numbers::sqrt2;
    static constexpr auto x_per_degree =
        static_cast<double>(std::numbers::sqrt2_v<long double> / 90);

    template <class T>
    static AuxiliaryAngle<T> auxiliary(const SinCos<T>& phi) {
        const Mask polar = value(phi.sin) > 0.5 + 1 / pi;
        const T side = pi / 2 * sine_or_coversine(polar, phi);
        // The first terms of the reverted series.
        const Lanes w = select(polar, rough_cbrt(1.5 * value(side)), 0.5 * value(side));
        const Lanes w2 = w * w;
        const Lanes start = w + w * w2 *
                                    select(polar, 1.0 / 15 + w2 * (2.0 / 175),
                                           1.0 / 3 + w2 * (4.0 / 15 + w2 * 0.5));
        return {polar, solve(side, start, [&](Lanes t) { return elliptic_zone({polar, t}); })};
    }

    template <class T>
    [[nodiscard]] Planar<T> forward(const Angle<T>& lon, const Angle<T>& lat) const {
        const AuxiliaryAngle<T> theta = auxiliary(lat.sincos());
        return {lon.degrees * x_per_degree * theta.cos(), height * theta.sin()};
    }

    /// Towards the pole, the error of cos θ hardly reaches sin θ.
    [[nodiscard]] static Wide fine_y(const Angle<Lanes>& lat) {
        const AuxiliaryAngle<Lanes> theta = auxiliary(lat.sincos());
        const Wide y = sqrt(2 - Wide::product(2 * theta.cos(), theta.cos()));
        return select(theta.polar, y, Wide(not_a_number));
    }

    [[nodiscard]] Preimage inverse(Lanes x, Lanes y) const {
        const AuxiliaryAngle<Lanes> theta = auxiliary_from_sine(y / height);
        return {share(x, x_per_degree * theta.cos()),
                latitude_from_side(theta.polar, elliptic_zone(theta).value * (2 / pi)),
                y <= height};
    }
};

}  // namespace cartaudit::impl::CARTAUDIT_PATH
