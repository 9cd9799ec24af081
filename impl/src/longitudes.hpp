#pragma once

#include <cmath>

#include "cartaudit/impl/projection.hpp"

namespace cartaudit::impl {

/// Within ±180°. Exactly 180° and -180° stay as they are.
inline double wrapped_longitude(double lon) {
    const double turn = std::abs(lon) <= 180 ? lon : std::fmod(lon, 360);
    return std::abs(turn) > 180 ? turn - std::copysign(360, turn) : turn;
}

/// `point`, with its longitude counted from `lon_0`.
inline GeoPoint counted_from(double lon_0, const GeoPoint& point) {
    const double lon = std::abs(point.lon) <= 360 ? point.lon : std::fmod(point.lon, 360);
    return {wrapped_longitude(lon - wrapped_longitude(lon_0)), point.lat};
}

inline bool holds(const Lobe& lobe, const GeoPoint& point) {
    return point.lon >= lobe.west && point.lon <= lobe.east && point.lat >= lobe.south &&
           point.lat <= lobe.north;
}

}  // namespace cartaudit::impl
