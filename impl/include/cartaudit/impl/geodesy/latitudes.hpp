// Auxiliary latitudes from the geodetic one, and back. Angles are in degrees.
#pragma once

#include "cartaudit/impl/geodesy/ellipsoid.hpp"

namespace cartaudit::impl {

double reduced_latitude(double lat, const Ellipsoid& ellipsoid);
double geocentric_latitude(double lat, const Ellipsoid& ellipsoid);
double authalic_latitude(double lat, const Ellipsoid& ellipsoid);

double inverse_reduced_latitude(double reduced, const Ellipsoid& ellipsoid);
double inverse_geocentric_latitude(double geocentric, const Ellipsoid& ellipsoid);
double inverse_authalic_latitude(double authalic, const Ellipsoid& ellipsoid);

}  // namespace cartaudit::impl
