// Tissot's indicatrix, from the partial derivatives of a projection.
#pragma once

#include "cartaudit/reference/geodesy/ellipsoid.hpp"

namespace cartaudit::reference {

/// The partial derivatives of x and y, in map units per radian.
struct Jacobian {
    Real x_lon;
    Real x_lat;
    Real y_lon;
    Real y_lat;
};

struct Tissot {
    Real a;                   ///< The greatest scale.
    Real b;                   ///< The least scale.
    Real h;                   ///< The scale along the meridian.
    Real k;                   ///< The scale along the parallel.
    Real area_scale;          ///< ab; negative where the map is folded over.
    Real angular_distortion;  ///< 2 asin((a - b)/(a + b)), in radians.
};

Tissot indicatrix(const Jacobian& jacobian, const Real& lat, const Ellipsoid& surface);

}  // namespace cartaudit::reference
