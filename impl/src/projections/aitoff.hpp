// Aitoff's projection: Snyder and Voxland (1989).
//
//     cos α = cos φ cos(λ/2),   x = 2 cos φ sin(λ/2) α/sin α,   y = sin φ α/sin α
#pragma once

#include "engine/kernel.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {

struct Aitoff {
    /// α/sin α from cos α. It is smooth at the centre, which α itself is not: with h = cos(α/2) and
    /// t = tan(α/4), it is 2 (atan t/t)/(h (1 + h)).
    template <class T>
    static T arc_over_sine(const T& cos_alpha) {
        const T h2 = 0.5 + 0.5 * cos_alpha;
        const T h = sqrt(h2);
        const T t2 = (1 - h) / (1 + h);
        return (2 - 2 * t2 * arctangent_remainder(t2)) / (h + h2);
    }

    template <class T>
    [[nodiscard]] Planar<T> forward(const Angle<T>& lon, const Angle<T>& lat) const {
        const SinCos<T> phi = lat.sincos();
        const SinCos<T> half = lon.half().sincos();
        const T ratio = arc_over_sine(phi.cos * half.cos);
        return {2 * phi.cos * half.sin * ratio, phi.sin * ratio};
    }

    [[nodiscard]] Preimage inverse(Lanes x, Lanes y) const {
        const Lanes alpha = sqrt(0.25 * x * x + y * y);
        const auto [sin, cos] = sincos(at_most(alpha, 2));
        const Lanes ratio = select(alpha == 0, 1, sin / alpha);
        const Lanes east = 0.5 * x * ratio;
        return {2 * atan2_degrees(east, cos),
                atan2_degrees(y * ratio, sqrt(east * east + cos * cos)), alpha <= pi / 2};
    }
};

}  // namespace cartaudit::impl::CARTAUDIT_PATH
