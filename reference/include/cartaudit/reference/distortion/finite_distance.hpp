// The distortion of finite distances: Canters and Crols, eq. 8 and 9.
#pragma once

#include <cstddef>
#include <span>

#include "cartaudit/reference/projection.hpp"

namespace cartaudit::reference {

struct PointPair {
    GeoPoint from;
    GeoPoint to;
};

struct Estimate {
    Real mean;
    Real standard_error;
    std::size_t count = 0;
};

/// K_s, the mean of (1 + e)/(1 - e) with e = |s - s'|/(s + s'), where s is the great-circle
/// distance on the sphere of the map's authalic radius and s' the distance on the map.
///
/// Pairs that lie in two lobes, or whose great-circle arc crosses the map's edge at lon_0 ± 180°,
/// are left out. Throws std::domain_error if fewer than two remain or a point has no image.
Estimate finite_distance_scale(const Projection& projection, std::span<const PointPair> pairs);

}  // namespace cartaudit::reference
