// Tissot's indicatrix in SIMD lanes: Snyder (1987), eq. 4-9 to 4-15.
#pragma once

#include "engine/blocks.hpp"
#include "geodesy/spheroid.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {

/// The fields of `Jacobian` on the ellipsoid with a = 1, per unit of length east and north.
inline Block<4> per_unit_length(const Block<4>& jacobian, const SinCos<Lanes>& phi,
                                const Spheroid& shape) {
    const auto [x_lon, x_lat, y_lon, y_lat] = jacobian;
    if (shape.is_sphere()) {
        return {x_lon / phi.cos, x_lat, y_lon / phi.cos, y_lat};
    }
    const Lanes parallel = shape.parallel_radius(phi);
    const Lanes meridian = shape.meridian_radius(phi);
    return {x_lon / parallel, x_lat / meridian, y_lon / parallel, y_lat / meridian};
}

/// The fields of `Tissot`, from `per_unit_length`.
///
/// The textbook a ± b = sqrt(h² + k² ± 2s) loses half its digits where the map is nearly conformal,
/// and b = ((a + b) - (a - b))/2 all of them where a is large. Here a ± b are lengths of vectors,
/// and b is s/a.
inline Block<6> indicatrix_of(const Block<4>& scales, bool unit_determinant) {
    const auto [x_east, x_north, y_east, y_north] = scales;
    const Wide cross = Wide::product(x_north, y_east);
    const Lanes area = unit_determinant ? 1 : fma(x_east, y_north, -cross.head) - cross.tail;
    const auto length = [](Lanes x, Lanes y) { return sqrt(x * x + y * y); };
    const Lanes upright = length(x_east + y_north, y_east - x_north);
    const Lanes mirrored = length(x_east - y_north, y_east + x_north);
    const Lanes a = 0.5 * (upright + mirrored);
    const Lanes b = at_most(select(a == 0, 0, abs(area) / a), a);
    const Lanes omega = 2 * atan2_degrees(at_most(upright, mirrored), 2 * sqrt(abs(area)));
    return {a, b, length(x_north, y_north), length(x_east, y_east), area, omega};
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
