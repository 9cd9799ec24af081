#include "regions/rings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <iterator>
#include <numbers>
#include <optional>
#include <utility>

#include "support/error.hpp"

namespace cartaudit::regions {
namespace {

/// A vertex, and the times that its ring has crossed the antimeridian eastwards on the way to it.
/// The two are kept apart, so that a longitude is never rounded by adding 360° and taking it off.
struct Vertex {
    impl::GeoPoint point;
    int turns = 0;

    [[nodiscard]] impl::GeoPoint shifted(int by) const {
        return {point.lon + 360.0 * (turns + by), point.lat};
    }
};

using Path = std::vector<Vertex>;

/// Whether the edge that ends at vertex `i` is the top or the bottom of a band round the world: it
/// spans 360°, and both its neighbours run along a meridian.
bool spans_world(const Ring& ring, std::size_t i) {
    const impl::GeoPoint& before = ring[i >= 2 ? i - 2 : ring.size() - 2];
    const impl::GeoPoint& after = ring[i + 1 < ring.size() ? i + 1 : 1];
    return std::abs(ring[i].lon - ring[i - 1].lon) == 360 && before.lon == ring[i - 1].lon &&
           after.lon == ring[i].lon;
}

Path unwrap(Ring ring) {
    const auto same = [](const impl::GeoPoint& a, const impl::GeoPoint& b) {
        return a.lon == b.lon && a.lat == b.lat;
    };
    ring.erase(std::unique(ring.begin(), ring.end(), same), ring.end());
    Path path{{ring.front()}};
    for (std::size_t i = 1; i < ring.size(); ++i) {
        const double step = ring[i].lon - ring[i - 1].lon;
        int turns = path.back().turns;
        if (std::abs(step) > 180 && !spans_world(ring, i)) {
            turns -= static_cast<int>(std::lround(step / 360));
        }
        path.push_back({ring[i], turns});
    }
    return path;
}

bool circles_pole(const Path& path) {
    return path.back().turns != 0;
}

/// The mean of sin φ along a path round a pole: positive if the northern side is the smaller.
double mean_height(const Path& path) {
    double sum = 0;
    for (std::size_t i = 1; i < path.size(); ++i) {
        const double lat = (path[i].point.lat + path[i - 1].point.lat) / 2;
        sum += (path[i].shifted(0).lon - path[i - 1].shifted(0).lon) *
               std::sin(lat * std::numbers::pi / 180);
    }
    return sum / (360.0 * path.back().turns);
}

/// The latitude of the pole that `path` touches, or else that of the pole on the side of its hole,
/// or else that of its smaller side, or else that on its left.
double enclosed_pole(const Path& path, const std::vector<Path>& polygon) {
    for (std::size_t i = 1; i < path.size(); ++i) {
        const bool at_pole = std::abs(path[i].point.lat) == 90;
        if (at_pole && path[i].turns != path[i - 1].turns) {
            return path[i].point.lat;
        }
    }
    for (const Vertex& vertex : path) {
        if (std::abs(vertex.point.lat) == 90) {
            return vertex.point.lat;
        }
    }
    const auto hole = std::find_if(std::next(polygon.begin()), polygon.end(), circles_pole);
    const double side = hole != polygon.end() && circles_pole(polygon.front())
                            ? mean_height(*hole) - mean_height(polygon.front())
                            : mean_height(path);
    return std::copysign(90, std::abs(side) > 1e-12 ? side : path.back().turns);
}

/// Appends the edge from `a` to `b`. What lies beyond ±180° is pressed flat against that meridian,
/// which leaves the winding number of every point between as it was.
void add_clamped(impl::GeoPoint a, impl::GeoPoint b, Edge edge, std::vector<Edge>& edges) {
    edge.direction = a.lat <= b.lat ? 1 : -1;
    if (edge.direction < 0) {
        std::swap(a, b);
    }
    auto extend = [&, from = a](const impl::GeoPoint& to) mutable {
        edge.south = {std::clamp(from.lon, -180.0, 180.0), from.lat};
        edge.north = {std::clamp(to.lon, -180.0, 180.0), to.lat};
        if (edge.south.lat < edge.north.lat || edge.south.lon != edge.north.lon) {
            edges.push_back(edge);
        }
        from = to;
    };
    const double first = a.lon < b.lon ? -180 : 180;
    for (const double lon : {first, -first}) {
        if (lon <= std::min(a.lon, b.lon) || lon >= std::max(a.lon, b.lon)) {
            continue;
        }
        extend({lon, std::min(b.lat, a.lat + (b.lat - a.lat) * ((lon - a.lon) / (b.lon - a.lon)))});
    }
    extend(b);
}

/// Appends each copy of `path`, a whole number of turns away, that reaches the rectangle.
void add_copies(const Path& path, std::optional<double> pole, Edge edge, const std::string& name,
                std::vector<Edge>& edges) {
    const auto [westmost, eastmost] = std::minmax_element(
        path.begin(), path.end(),
        [](const Vertex& a, const Vertex& b) { return a.shifted(0).lon < b.shifted(0).lon; });
    const double west = westmost->shifted(0).lon;
    const double east = eastmost->shifted(0).lon;
    if (east - west > 1080 || std::abs(path.back().turns) > 1) {
        throw InputError(name + ": the ring goes round the globe more than once; split it");
    }
    for (auto by = static_cast<int>(std::floor((-180 - east) / 360)) + 1; west + 360 * by < 180;
         ++by) {
        edge.drawn = true;
        for (std::size_t i = 1; i < path.size(); ++i) {
            add_clamped(path[i - 1].shifted(by), path[i].shifted(by), edge, edges);
        }
        if (!pole) {
            continue;
        }
        edge.drawn = false;
        const impl::GeoPoint start = path.front().shifted(by);
        const impl::GeoPoint end = path.back().shifted(by);
        add_clamped(end, {end.lon, *pole}, edge, edges);
        add_clamped({start.lon, *pole}, start, edge, edges);
    }
}

}  // namespace

std::vector<Edge> flatten(const std::vector<Polygon>& polygons) {
    std::vector<Edge> edges;
    for (std::size_t p = 0; p < polygons.size(); ++p) {
        std::vector<Path> paths;
        std::transform(polygons[p].rings.begin(), polygons[p].rings.end(),
                       std::back_inserter(paths), unwrap);
        for (std::size_t r = 0; r < paths.size(); ++r) {
            std::optional<double> pole;
            if (circles_pole(paths[r])) {
                pole = enclosed_pole(paths[r], paths);
            }
            add_copies(paths[r], pole, {.polygon = p, .ring = r}, ring_name(polygons[p], r), edges);
        }
    }
    return edges;
}

std::string ring_name(const Polygon& polygon, std::size_t ring) {
    return fmt::format("{}[{}]", polygon.name, ring);
}

}  // namespace cartaudit::regions
