// The Jacobian per unit of length on the ground.
#pragma once

#include <optional>

#include "cartaudit/reference/distortion/tissot.hpp"
#include "geodesy/latitude.hpp"

namespace cartaudit::reference {

/// The length of a radian of longitude and of latitude. Their product is the element of area.
struct Radii {
    Real parallel;
    Real meridian;
};

Radii radii_at(const Latitude& lat, const Ellipsoid& surface);

/// The images of unit steps to the east and to the north.
struct Scales {
    Real x_east;
    Real x_north;
    Real y_east;
    Real y_north;
};

Scales scales_of(Jacobian jacobian, const Radii& radii);

/// The semi-axes of the indicatrix.
struct Axes {
    Real a;
    Real b;
    Real difference;  ///< a - b, with its own digits.
    Real area_scale;
};

Axes axes_of(const Scales& scales);
/// Canters and Crols, eq. 5.
Real angular_distortion(const Axes& axes);
Tissot indicatrix(const Scales& scales);
std::optional<Tissot> if_finite(Tissot tissot);

}  // namespace cartaudit::reference
