// Seeded points on which to test a projection: ordinary ones, and ones where formulas break.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "cartaudit/impl/projection.hpp"
#include "catalogue/proj_string.hpp"
#include "support/random.hpp"

namespace cartaudit {

struct Sampling {
    /// Half are ordinary and half hard. A few dozen fixed points come on top.
    std::size_t count = 1000;
    std::uint64_t seed = 1;
};

struct TestPoint {
    impl::GeoPoint point;
    /// "ordinary", or the place that it is on or near: "pole", "equator", "central meridian",
    /// "antimeridian", "seam", "cut", or "centre" (the parallels ±lat_0).
    std::string_view place;
};

/// The same points on every machine, at 1° to 1e-11° from the hard places, and exactly on them.
std::vector<TestPoint> test_points(const impl::Layout& layout, const Sampling& sampling,
                                   double lat_0 = 0);
std::vector<TestPoint> test_points(const ProjString& projection, const Sampling& sampling);

/// A distance of either sign from a hard place, in degrees: each decade from 1e-11 to 1 is as
/// likely as any other.
double hard_offset(Random& random);

/// Map points off the outline by 1e-6 to 0.1 of their distance from the map's middle. Most are
/// outside it, and the reference tells which.
std::vector<impl::MapPoint> points_off_the_outline(const impl::Projection& projection,
                                                   const Sampling& sampling);

}  // namespace cartaudit
