// Distances. A latitude beyond ±90°, or an arc past the pole, gives NaN.
#include "cartaudit/impl/geodesy/distances.hpp"

#include <cmath>

#include "geodesy/spheroid.hpp"

namespace cartaudit::impl {
namespace {

using namespace portable;

/// The sine and cosine of half the central angle, at every separation.
///
/// asin(sqrt(h)) loses half its digits near the antipode, where rounding can also push the
/// haversine h past 1. But 1 - h is the haversine of the angle to the antipode, and both are sums
/// of squares:
///     h     = (sin Δφ/2 cos Δλ/2)² + (cos Σφ/2 sin Δλ/2)²
///     1 - h = (cos Δφ/2 cos Δλ/2)² + (sin Σφ/2 sin Δλ/2)²
SinCos<double> half_separation(const GeoPoint& from, const GeoPoint& to) {
    if (!(std::abs(from.lat) <= 90 && std::abs(to.lat) <= 90)) {
        return {not_a_number, not_a_number};
    }
    // Lane 0 holds the difference of the latitudes, and lane 1 their sum.
    const Wide lats =
        Wide::sum(to.lat, gather([&](auto i) { return i == 0 ? -from.lat : from.lat; }));
    const SinCos<Lanes> lat = Angle<Lanes>{lats.head, lats.tail}.half().sincos();
    const Wide lons = Wide::sum(std::fmod(to.lon, 360), -std::fmod(from.lon, 360));
    const SinCos<Lanes> lon = Angle<Lanes>{lons.head, lons.tail}.half().sincos();
    return {std::hypot(lat.sin[0] * lon.cos[0], lat.cos[1] * lon.sin[0]),
            std::hypot(lat.cos[0] * lon.cos[0], lat.sin[1] * lon.sin[0])};
}

}  // namespace

double meridian_arc(double lat, const Ellipsoid& ellipsoid) {
    if (!(std::abs(lat) <= 90)) {
        return not_a_number;
    }
    return ellipsoid.a * Spheroid(ellipsoid).meridian_arc<Lanes>(lat, sincos_degrees(lat))[0];
}

double inverse_meridian_arc(double arc, const Ellipsoid& ellipsoid) {
    const Spheroid shape(ellipsoid);
    const double quarter = ellipsoid.a * shape.quarter_meridian();
    if (std::abs(arc) < quarter) {
        return shape.from_meridian_arc(arc / ellipsoid.a)[0];
    }
    // The true quarter meridian may round to a little more than ours.
    return std::abs(arc) <= quarter * (1 + 0x1p-50) ? std::copysign(90, arc) : not_a_number;
}

double central_angle(const GeoPoint& from, const GeoPoint& to) {
    const SinCos<double> half = half_separation(from, to);
    return 2 * atan2_degrees(half.sin, half.cos)[0];
}

double haversine(const GeoPoint& from, const GeoPoint& to) {
    const SinCos<double> half = half_separation(from, to);
    return half.cos < half.sin ? 1 - square(half.cos) : square(half.sin);
}

double chord(const GeoPoint& from, const GeoPoint& to, double radius) {
    const SinCos<double> half = half_separation(from, to);
    return 2 * radius * (half.cos < half.sin ? std::sqrt(1 - square(half.cos)) : half.sin);
}

double great_circle_distance(const GeoPoint& from, const GeoPoint& to, double radius) {
    const SinCos<double> half = half_separation(from, to);
    return 2 * radius * angle_of<Lanes>({half.sin, half.cos})[0];
}

}  // namespace cartaudit::impl
