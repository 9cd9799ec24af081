// Auxiliary latitudes from the geodetic one, and back. Angles are in radians.
#pragma once

#include "cartaudit/reference/geodesy/ellipsoid.hpp"

namespace cartaudit::reference {

Real reduced_latitude(const Real& lat, const Ellipsoid& ellipsoid);
Real geocentric_latitude(const Real& lat, const Ellipsoid& ellipsoid);
Real authalic_latitude(const Real& lat, const Ellipsoid& ellipsoid);

Real inverse_reduced_latitude(const Real& reduced, const Ellipsoid& ellipsoid);
Real inverse_geocentric_latitude(const Real& geocentric, const Ellipsoid& ellipsoid);
Real inverse_authalic_latitude(const Real& authalic, const Ellipsoid& ellipsoid);

}  // namespace cartaudit::reference
