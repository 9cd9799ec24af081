// Rings on the globe, laid flat on the rectangle of longitude and latitude. Angles are in degrees.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "cartaudit/impl/points.hpp"

namespace cartaudit::regions {

/// Its last vertex repeats its first.
using Ring = std::vector<impl::GeoPoint>;

struct Polygon {
    std::vector<Ring> rings;  ///< The outer ring, then the holes.
    std::string name;         ///< Its place in its file, for messages.
};

struct Edge {
    impl::GeoPoint south;
    impl::GeoPoint north;
    int direction = 1;  ///< 1 if its ring runs north along it, and -1 if south.
    std::size_t polygon = 0;
    std::size_t ring = 0;  ///< Within its polygon.
    bool drawn = true;     ///< False if it only closes its ring by way of a pole.

    /// For an edge that does not lie along a parallel.
    [[nodiscard]] double lon_at(double lat) const {
        if (lat == north.lat) {
            return north.lon;
        }
        return south.lon + (north.lon - south.lon) * ((lat - south.lat) / (north.lat - south.lat));
    }
};

/// The edges of `polygons`, all within ±180°. Each ring winds round the same points as it does on
/// the globe. docs/regions.md says how the antimeridian and the poles are read.
std::vector<Edge> flatten(const std::vector<Polygon>& polygons);

/// "NAME[ring]", for a message.
std::string ring_name(const Polygon& polygon, std::size_t ring);

}  // namespace cartaudit::regions
