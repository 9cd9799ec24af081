// Lines and rings in the plane of longitude and latitude, in degrees.
#pragma once

#include <functional>
#include <vector>

#include "cartaudit/impl/projection.hpp"

namespace cartaudit::drawing {

/// A ring repeats its first point at its end.
using GeoPath = std::vector<impl::GeoPoint>;
using Box = impl::Lobe;

/// The part of `ring` inside `box`, as one ring that may run along the box's sides.
GeoPath clip_ring(GeoPath ring, const Box& box);
/// The parts of `line` inside `box`, whose sides count as inside.
std::vector<GeoPath> clip_line(const GeoPath& line, const Box& box);
/// What is left of `path` without its edges along the sides of `box`.
std::vector<GeoPath> off_the_sides(const GeoPath& path, const Box& box);

/// `path` with each edge the short way round, so that its longitudes may run on past ±180°.
GeoPath unwrapped(GeoPath path);
/// `ring` unwrapped, and closed through the nearer pole if it circles the globe.
GeoPath unwrapped_ring(const GeoPath& ring);

/// The shorter arc, unwrapped.
/// Throws std::domain_error for antipodes, which have no shorter arc.
GeoPath great_circle(const impl::GeoPoint& from, const impl::GeoPoint& to);

/// For each level, the rings around the places in `box` where `field` reaches it, by marching
/// squares about `step` wide. `field` gives NaN where it has no value.
std::vector<std::vector<GeoPath>> level_sets(
    const std::function<double(const impl::GeoPoint&)>& field, const Box& box, double step,
    const std::vector<double>& levels);

}  // namespace cartaudit::drawing
