// Distortion over a region. Angles are in degrees.
#pragma once

#include <span>
#include <stdexcept>

#include "cartaudit/impl/projection.hpp"

namespace cartaudit::impl {

class NotConverged : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A measure of the distortion at one point.
enum class Measure {
    airy,               ///< (1 - a)² + (1 - b)²
    airy_kavrayskiy,    ///< ln² a + ln² b
    jordan_kavrayskiy,  ///< The mean of ln² of the scale over all directions.
    angular,            ///< 2 asin((a - b)/(a + b)), in degrees.
};

/// A piece of a region: two parallels, and two sides that are straight in longitude and latitude.
/// Longitudes count from Greenwich, and may pass ±180°.
struct Trapezoid {
    double south = 0;
    double north = 0;
    double south_west = 0;
    double south_east = 0;
    double north_west = 0;
    double north_east = 0;
};

double local_distortion(Measure measure, const Tissot& tissot);

/// Integrals are refined to about 1e-13 relative, and throw NotConverged short of it.
/// Every measure throws std::domain_error where the map is folded or has no image.
///
/// The mean by area of `measure` over `region`, whose pieces do not overlap.
double mean_distortion(const Projection& projection, Measure measure,
                       std::span<const Trapezoid> region);

/// The mean of `measure` over the nodes of a grid, each weighted by the area element there
/// (Canters and Crols, eq. 6 and 7).
double grid_distortion(const Projection& projection, Measure measure,
                       std::span<const GeoPoint> nodes);

/// Deakin (1990), eq. 1: the integral of Airy's measure times cos φ over the quadrant north-east of
/// the equator and the central meridian, up to `lat_max`. On an ellipsoid, it is the mean by
/// the ellipsoid's area, times the quadrant's area on the unit sphere.
double airy_z(const Projection& projection, double lat_max);

/// Györffy (2018): E_K, the root of the mean of ln² a + ln² b between ±`lat_max`.
double airy_kavrayskiy(const Projection& projection, double lat_max);

/// E_K by the composite Simpson rule over the whole of -180°..180° by ±`lat_max`, with nodes `step`
/// apart. Throws std::invalid_argument unless both sides hold an even number of steps.
double airy_kavrayskiy_simpson(const Projection& projection, double lat_max, double step);

}  // namespace cartaudit::impl
