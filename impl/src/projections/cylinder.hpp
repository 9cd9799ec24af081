// What the normal cylindrical projections share.
#pragma once

#include "engine/kernel.hpp"
#include "geodesy/spheroid.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {

/// The radius of the standard parallel `lat_ts`, which is the scale of the equator.
inline double standard_radius(Setup& setup, const Spheroid& shape) {
    const double lat_ts = setup.number("lat_ts", 0);
    setup.require(lat_ts > -90 && lat_ts < 90, "lat_ts must lie strictly between -90 and 90");
    return value(shape.parallel_radius(Angle<Wide>{lat_ts, 0}.sincos()))[0];
}

/// The scale of the equator, from `lat_ts` or, as in PROJ, from `k_0` where there is none.
inline double equator_scale(Setup& setup, const Spheroid& shape) {
    const double radius = standard_radius(setup, shape);
    const double k_0 = setup.number("k_0", 1);
    setup.require(k_0 > 0, "k_0 must be positive");
    return setup.has("lat_ts") ? radius : k_0;
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
