#pragma once

#include "cartaudit/reference/geodesy/ellipsoid.hpp"

namespace cartaudit::reference {

/// The area between the equator and the parallel `lat` (radians), with the sign of `lat`.
Real zone_area(const Real& lat, const Ellipsoid& ellipsoid);
Real ellipsoid_area(const Ellipsoid& ellipsoid);
/// The radius of the sphere of the same area.
Real authalic_radius(const Ellipsoid& ellipsoid);

}  // namespace cartaudit::reference
