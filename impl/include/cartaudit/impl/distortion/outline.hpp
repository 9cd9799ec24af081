// The shape of a map's outline, the meridian lon_0 + 180°: Györffy (2018), sections 2.4 and 4.
// Angles are in degrees. Each function throws std::domain_error where it has no value.
#pragma once

#include "cartaudit/impl/projection.hpp"

namespace cartaudit::impl {

double outline_curvature(const Projection& projection, double lat);

/// The curvature at 1°, 2°, ... 89°.
struct CurvatureSummary {
    double max = 0;
    double lat_of_max = 0;
    double mean = 0;
};

CurvatureSummary curvature_summary(const Projection& projection);

/// The inner angle of the outline where it ends at the north pole: against the pole line or, where
/// the pole is a point, against the outline's other half. Half a turn means that there is no
/// corner.
double corner_angle(const Projection& projection);

}  // namespace cartaudit::impl
