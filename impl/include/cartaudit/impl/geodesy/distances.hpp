// Distances. Angles are in degrees.
#pragma once

#include "cartaudit/impl/geodesy/ellipsoid.hpp"

namespace cartaudit::impl {

/// The length of the meridian from the equator to `lat`, with the sign of `lat`.
double meridian_arc(double lat, const Ellipsoid& ellipsoid);
double inverse_meridian_arc(double arc, const Ellipsoid& ellipsoid);

/// The angle between two points of a sphere, at its centre.
double central_angle(const GeoPoint& from, const GeoPoint& to);
/// The haversine of the central angle: the square of the sine of its half.
double haversine(const GeoPoint& from, const GeoPoint& to);
double chord(const GeoPoint& from, const GeoPoint& to, double radius);
double great_circle_distance(const GeoPoint& from, const GeoPoint& to, double radius);

}  // namespace cartaudit::impl
