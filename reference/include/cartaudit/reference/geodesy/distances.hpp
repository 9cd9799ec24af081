// Distances. Angles are in radians.
#pragma once

#include "cartaudit/reference/geodesy/ellipsoid.hpp"

namespace cartaudit::reference {

/// The length of the meridian from the equator to `lat`, with the sign of `lat`.
Real meridian_arc(const Real& lat, const Ellipsoid& ellipsoid);
Real inverse_meridian_arc(const Real& arc, const Ellipsoid& ellipsoid);

/// The angle between two points of a sphere, at its centre.
Real central_angle(const GeoPoint& from, const GeoPoint& to);
/// The haversine of the central angle: the square of the sine of its half.
Real haversine(const GeoPoint& from, const GeoPoint& to);
Real chord(const GeoPoint& from, const GeoPoint& to, const Real& radius);
Real great_circle_distance(const GeoPoint& from, const GeoPoint& to, const Real& radius);

}  // namespace cartaudit::reference
