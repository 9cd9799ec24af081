#pragma once

#include "cartaudit/reference/real.hpp"

namespace cartaudit::reference {

/// A point on the sphere or ellipsoid, in radians.
struct GeoPoint {
    Real lon;
    Real lat;
};

/// A point on the map, in the unit of the ellipsoid's axes.
struct MapPoint {
    Real x;
    Real y;
};

}  // namespace cartaudit::reference
