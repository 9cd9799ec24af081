#include "report/geometry.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <numbers>
#include <stdexcept>
#include <utility>

namespace cartaudit::drawing {

namespace {

using impl::GeoPoint;

GeoPoint between(const GeoPoint& p, const GeoPoint& q, double t) {
    return {std::lerp(p.lon, q.lon, t), std::lerp(p.lat, q.lat, t)};
}

struct Side {
    double GeoPoint::*axis;
    double limit;
    double inward;

    [[nodiscard]] double depth(const GeoPoint& p) const { return inward * (p.*axis - limit); }
    [[nodiscard]] GeoPoint crossing(const GeoPoint& p, const GeoPoint& q) const {
        GeoPoint point = between(p, q, depth(p) / (depth(p) - depth(q)));
        point.*axis = limit;
        return point;
    }
};

std::array<Side, 4> sides_of(const Box& box) {
    return {{{&GeoPoint::lon, box.west, 1},
             {&GeoPoint::lon, box.east, -1},
             {&GeoPoint::lat, box.south, 1},
             {&GeoPoint::lat, box.north, -1}}};
}

/// Appends the stretches of `path` that lie inside `side`.
void add_runs_inside(const GeoPath& path, const Side& side, std::vector<GeoPath>& runs) {
    bool was_inside = false;
    for (std::size_t i = 0; i < path.size(); ++i) {
        const bool inside = side.depth(path[i]) >= 0;
        if (inside && !was_inside) {
            runs.emplace_back();
        }
        if (i > 0 && inside != was_inside) {
            runs.back().push_back(side.crossing(path[i - 1], path[i]));
        }
        if (inside) {
            runs.back().push_back(path[i]);
        }
        was_inside = inside;
    }
}

struct Sample {
    GeoPoint point;
    double value = std::nan("");
};

/// The rings of one level, in a grid whose outermost nodes have no value.
std::vector<GeoPath> march(const std::vector<Sample>& nodes, std::size_t width, double level) {
    using Edge = std::pair<std::size_t, std::size_t>;  // A node that reaches the level; one below.
    const auto reaches = [&](std::size_t node) { return nodes[node].value >= level; };
    std::map<Edge, Edge> next;
    for (std::size_t cell = 0; cell + width + 1 < nodes.size(); ++cell) {
        const std::array corners{cell, cell + 1, cell + width + 1, cell + width};
        const auto corner = [&](std::size_t k) { return corners.at(k % 4); };
        for (std::size_t k = 0; k < 4; ++k) {
            if (reaches(corner(k)) && !reaches(corner(k + 1))) {
                std::size_t j = k + 1;
                while (!reaches(corner(j + 1))) {
                    ++j;
                }
                next[{corner(k), corner(k + 1)}] = {corner(j + 1), corner(j)};
            }
        }
    }
    std::vector<GeoPath> rings;
    while (!next.empty()) {
        GeoPath& ring = rings.emplace_back();
        for (auto link = next.extract(next.begin()); link; link = next.extract(link.mapped())) {
            const Sample& high = nodes[link.key().first];
            const Sample& low = nodes[link.key().second];
            const double t = (high.value - level) / (high.value - low.value);
            ring.push_back(between(high.point, low.point, std::isfinite(t) ? t : 0));
        }
        ring.push_back(ring.front());
    }
    return rings;
}

}  // namespace

// Sutherland and Hodgman's method: one side at a time.
GeoPath clip_ring(GeoPath ring, const Box& box) {
    for (const Side& side : sides_of(box)) {
        std::vector<GeoPath> runs;
        add_runs_inside(ring, side, runs);
        ring.clear();
        for (const GeoPath& run : runs) {
            ring.insert(ring.end(), run.begin(), run.end());
        }
        if (!ring.empty()) {
            ring.push_back(ring.front());
        }
    }
    return ring;
}

std::vector<GeoPath> clip_line(const GeoPath& line, const Box& box) {
    std::vector<GeoPath> parts{line};
    for (const Side& side : sides_of(box)) {
        for (const GeoPath& part : std::exchange(parts, {})) {
            add_runs_inside(part, side, parts);
        }
    }
    return parts;
}

std::vector<GeoPath> off_the_sides(const GeoPath& path, const Box& box) {
    std::vector<GeoPath> parts;
    bool open = false;
    for (std::size_t i = 1; i < path.size(); ++i) {
        const bool along = std::ranges::any_of(sides_of(box), [&](const Side& side) {
            return side.depth(path[i - 1]) <= 0 && side.depth(path[i]) <= 0;
        });
        if (!along) {
            if (!open) {
                parts.push_back({path[i - 1]});
            }
            parts.back().push_back(path[i]);
        }
        open = !along;
    }
    return parts;
}

GeoPath unwrapped(GeoPath path) {
    double previous = 0;
    for (GeoPoint& point : path) {
        point.lon -= 360 * std::round((point.lon - previous) / 360);
        previous = point.lon;
    }
    return path;
}

GeoPath unwrapped_ring(const GeoPath& ring) {
    GeoPath path = unwrapped(ring);
    if (!path.empty() && std::abs(path.back().lon - path.front().lon) > 180) {
        const GeoPoint start = path.front();
        const double pole = std::copysign(90, start.lat);
        path.insert(path.end(), {{path.back().lon, pole}, {start.lon, pole}, start});
    }
    return path;
}

GeoPath great_circle(const GeoPoint& from, const GeoPoint& to) {
    constexpr double degree = std::numbers::pi / 180;
    const auto unit_vector = [](const GeoPoint& p) {
        const double r = std::cos(p.lat * degree);
        return std::array{r * std::cos(p.lon * degree), r * std::sin(p.lon * degree),
                          std::sin(p.lat * degree)};
    };
    GeoPath path{from, to};
    for (int halvings = 0; halvings < 8; ++halvings) {
        GeoPath finer{path.front()};
        for (std::size_t i = 1; i < path.size(); ++i) {
            const auto p = unit_vector(path[i - 1]);
            const auto q = unit_vector(path[i]);
            const double x = p[0] + q[0];
            const double y = p[1] + q[1];
            const double z = p[2] + q[2];
            if (std::hypot(x, y, z) < 1e-12) {
                throw std::domain_error("a route joins antipodes; split it at a point on its way");
            }
            finer.push_back({std::atan2(y, x) / degree, std::atan2(z, std::hypot(x, y)) / degree});
            finer.push_back(path[i]);
        }
        path = std::move(finer);
    }
    return unwrapped(path);
}

std::vector<std::vector<GeoPath>> level_sets(const std::function<double(const GeoPoint&)>& field,
                                             const Box& box, double step,
                                             const std::vector<double>& levels) {
    const int columns = static_cast<int>(std::ceil((box.east - box.west) / step));
    const int rows = static_cast<int>(std::ceil((box.north - box.south) / step));
    // A border of nodes with no value closes every ring.
    std::vector<Sample> nodes;
    for (int row = -1; row <= rows + 1; ++row) {
        for (int column = -1; column <= columns + 1; ++column) {
            Sample& node = nodes.emplace_back();
            if (row >= 0 && row <= rows && column >= 0 && column <= columns) {
                node.point = {std::lerp(box.west, box.east, 1.0 * column / columns),
                              std::lerp(box.south, box.north, 1.0 * row / rows)};
                node.value = field(node.point);
            }
        }
    }
    std::vector<std::vector<GeoPath>> sets;
    sets.reserve(levels.size());
    for (const double level : levels) {
        sets.push_back(march(nodes, static_cast<std::size_t>(columns) + 3, level));
    }
    return sets;
}

}  // namespace cartaudit::drawing
