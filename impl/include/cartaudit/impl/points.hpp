#pragma once

namespace cartaudit::impl {

/// A point on the sphere or ellipsoid, in degrees.
struct GeoPoint {
    double lon = 0;
    double lat = 0;
};

/// A point on the map, in the unit of the ellipsoid's axes.
struct MapPoint {
    double x = 0;
    double y = 0;
};

}  // namespace cartaudit::impl
