#pragma once

#include "cartaudit/impl/geodesy/ellipsoid.hpp"

namespace cartaudit::impl {

/// The area between the equator and the parallel `lat` (degrees), with the sign of `lat`.
double zone_area(double lat, const Ellipsoid& ellipsoid);
double ellipsoid_area(const Ellipsoid& ellipsoid);
/// The radius of the sphere of the same area.
double authalic_radius(const Ellipsoid& ellipsoid);

}  // namespace cartaudit::impl
