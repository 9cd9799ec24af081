// Tissot's indicatrix, from the partial derivatives of a projection.
#pragma once

#include "cartaudit/impl/geodesy/ellipsoid.hpp"

namespace cartaudit::impl {

/// The partial derivatives of x and y, in map units per radian.
struct Jacobian {
    double x_lon = 0;
    double x_lat = 0;
    double y_lon = 0;
    double y_lat = 0;
};

struct Tissot {
    double a = 0;                   ///< The greatest scale.
    double b = 0;                   ///< The least scale.
    double h = 0;                   ///< The scale along the meridian.
    double k = 0;                   ///< The scale along the parallel.
    double area_scale = 0;          ///< ab; negative where the map is folded over.
    double angular_distortion = 0;  ///< 2 asin((a - b)/(a + b)), in degrees.
};

Tissot indicatrix(const Jacobian& jacobian, double lat, const Ellipsoid& surface);

}  // namespace cartaudit::impl
