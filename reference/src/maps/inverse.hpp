// Ways to invert a projection.
#pragma once

#include <optional>

#include "maps/mapping.hpp"

namespace cartaudit::reference {

/// How far rounding may put a point of the outline off a map as large as `size`.
Real outline_tolerance(const Real& size);

/// Damped Newton steps from `start` (λ, φ) that stay in `domain`. Empty if they stall.
std::optional<GeoPoint> newton_inverse(const Projection& projection, const MapPoint& target,
                                       const GeoPoint& start, const Lobe& domain);

/// The inverse of a symmetric map with straight parallels: φ from y, and then λ from x.
std::optional<GeoPoint> pseudocylindrical_inverse(const Mapping& map, const MapPoint& target);

Lobe whole_globe();

}  // namespace cartaudit::reference
