// Distortion over a region. Angles are in radians.
#pragma once

#include <span>

#include "cartaudit/reference/projection.hpp"

namespace cartaudit::reference {

/// A measure of the distortion at one point.
enum class Measure {
    airy,               ///< (1 - a)² + (1 - b)²
    airy_kavrayskiy,    ///< ln² a + ln² b
    jordan_kavrayskiy,  ///< The mean of ln² of the scale over all directions.
    angular,            ///< 2 asin((a - b)/(a + b)), in radians.
};

/// A piece of a region: two parallels, and two sides that are straight in longitude and latitude.
/// Longitudes count from Greenwich, and may pass ±180°.
struct Trapezoid {
    Real south;
    Real north;
    Real south_west;
    Real south_east;
    Real north_west;
    Real north_east;
};

Real local_distortion(Measure measure, const Tissot& tissot);

/// Integrals are refined until a finer rule confirms `digits` significant digits (or, for a mean
/// below 1e-6, `digits` + 6 decimals), and throw NotConverged short of it. The working precision
/// must exceed `digits` by 8 or more.
/// Every measure throws std::domain_error where the map is folded or has no image.
///
/// The mean by area of `measure` over `region`, whose pieces do not overlap.
Real mean_distortion(const Projection& projection, Measure measure,
                     std::span<const Trapezoid> region, unsigned digits);

/// The mean of `measure` over the nodes of a grid, each weighted by the area element there
/// (Canters and Crols, eq. 6 and 7).
Real grid_distortion(const Projection& projection, Measure measure,
                     std::span<const GeoPoint> nodes);

/// Deakin (1990), eq. 1: the integral of Airy's measure times cos φ over the quadrant north-east of
/// the equator and the central meridian, up to `lat_max`. On an ellipsoid, it is the mean by
/// the ellipsoid's area, times the quadrant's area on the unit sphere.
Real airy_z(const Projection& projection, const Real& lat_max, unsigned digits);

/// Györffy (2018): E_K, the root of the mean of ln² a + ln² b between ±`lat_max`.
Real airy_kavrayskiy(const Projection& projection, const Real& lat_max, unsigned digits);

/// E_K by the composite Simpson rule over the whole of -180°..180° by ±`lat_max`, with nodes `step`
/// apart. Throws std::invalid_argument unless both sides hold an even number of steps.
Real airy_kavrayskiy_simpson(const Projection& projection, const Real& lat_max, const Real& step);

}  // namespace cartaudit::reference
