// The shape of a map's outline, the meridian lon_0 + 180°: Györffy (2018), sections 2.4 and 4.
// Angles are in radians. Each function throws std::domain_error where it has no value.
#pragma once

#include "cartaudit/reference/projection.hpp"

namespace cartaudit::reference {

Real outline_curvature(const Projection& projection, const Real& lat);

/// The curvature at 1°, 2°, ... 89°.
struct CurvatureSummary {
    Real max;
    Real lat_of_max;
    Real mean;
};

CurvatureSummary curvature_summary(const Projection& projection);

/// The inner angle of the outline where it ends at the north pole: against the pole line or, where
/// the pole is a point, against the outline's other half. Half a turn means that there is no
/// corner.
Real corner_angle(const Projection& projection);

}  // namespace cartaudit::reference
