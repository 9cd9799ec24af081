#include "cartaudit/reference/distortion/tissot.hpp"

#include <algorithm>
#include <utility>

#include "cartaudit/reference/projection.hpp"
#include "distortion/scales.hpp"
#include "numerics/tabulated.hpp"

namespace cartaudit::reference {

Radii radii_at(const Latitude& lat, const Ellipsoid& surface) {
    return {parallel_radius(lat, surface).value, meridian_radius(lat, surface).value};
}

Scales scales_of(Jacobian jacobian, const Radii& radii) {
    jacobian.x_lon /= radii.parallel;
    jacobian.y_lon /= radii.parallel;
    jacobian.x_lat /= radii.meridian;
    jacobian.y_lat /= radii.meridian;
    return {std::move(jacobian.x_lon), std::move(jacobian.x_lat), std::move(jacobian.y_lon),
            std::move(jacobian.y_lat)};
}

// (a ± b)² = h² + k² ± 2ab. Both are sums of two squares, so neither cancels.
Axes axes_of(const Scales& scales) {
    const auto& [x_east, x_north, y_east, y_north] = scales;
    Real sum = length(x_east + y_north, x_north - y_east);
    Real difference = length(x_east - y_north, x_north + y_east);
    if (sum < difference) {
        sum.swap(difference);
    }
    Real area_scale = x_east * y_north;
    area_scale -= x_north * y_east;
    Real a = scaled(std::move(sum += difference), -1);
    Real b = difference == 0 ? a : abs(area_scale) / a;
    return {std::move(a), std::move(b), std::move(difference), std::move(area_scale)};
}

// If sin Ω = (a - b)/(a + b), then tan Ω = (a - b)/(2√(ab)), which keeps its digits near 90° too.
Real angular_distortion(const Axes& axes) {
    return 2 * arctan(axes.difference / (2 * sqrt(abs(axes.area_scale))));
}

Tissot indicatrix(const Scales& scales) {
    const Axes axes = axes_of(scales);
    return {.a = axes.a,
            .b = std::min(axes.a, axes.b),
            .h = length(scales.x_north, scales.y_north),
            .k = length(scales.x_east, scales.y_east),
            .area_scale = axes.area_scale,
            .angular_distortion = angular_distortion(axes)};
}

Tissot indicatrix(const Jacobian& jacobian, const Real& lat, const Ellipsoid& surface) {
    return indicatrix(scales_of(jacobian, radii_at(Latitude::at(checked_latitude(lat)), surface)));
}

std::optional<Tissot> if_finite(Tissot tissot) {
    if (is_finite(tissot.a) && is_finite(tissot.b) && is_finite(tissot.angular_distortion)) {
        return tissot;
    }
    return std::nullopt;
}

std::optional<Tissot> Projection::tissot(const GeoPoint& point) const {
    if (!(abs(point.lat) < half_pi())) {
        return std::nullopt;
    }
    const std::optional<Jacobian> derivatives = jacobian(point);
    return derivatives ? if_finite(indicatrix(*derivatives, point.lat, layout().surface))
                       : std::nullopt;
}

}  // namespace cartaudit::reference
