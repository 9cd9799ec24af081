#include "report/canvas.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <stdexcept>
#include <utility>

namespace cartaudit::drawing {

namespace {

using impl::GeoPoint;
using impl::MapPoint;

/// Points keep this many degrees inside their piece. That settles which side of a cut they are on,
/// and leads a line around the rim of an azimuthal map, where the antipode itself has no image.
constexpr double inset = 1e-3;
constexpr double longest_step = 3;  // degrees
constexpr double longest_chord = Canvas::size / 100;
constexpr double shortest_chord = Canvas::size / 700;
constexpr int deepest_bisection = 24;
constexpr std::size_t most_vertices = 2'000'000;

double apart(const MapPoint& p, const MapPoint& q) {
    return std::hypot(p.x - q.x, p.y - q.y);
}

double median_of(std::vector<double> values) {
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return *middle;
}

}  // namespace

GeoPath ring_around(const Box& box) {
    return {{box.west, box.south},
            {box.east, box.south},
            {box.east, box.north},
            {box.west, box.north},
            {box.west, box.south}};
}

Canvas::Canvas(const impl::Projection& projection)
    : projection_(&projection), pieces_(projection.layout().lobes) {
    if (pieces_.empty()) {
        pieces_.push_back({-180, 180, -90, 90});
    }
    south_ = last_latitude(-90);
    north_ = last_latitude(90);
    for (Box& piece : pieces_) {
        piece.south = std::max(piece.south, south_);
        piece.north = std::min(piece.north, north_);
    }
    std::erase_if(pieces_, [](const Box& piece) {
        return piece.north - piece.south <= 2 * inset || piece.east - piece.west <= 2 * inset;
    });
    find_extent();
}

/// A pole that runs off to infinity, as Mercator's does, is left out.
double Canvas::last_latitude(double pole) const {
    const auto image = [&](double from_pole) {
        return projection_->forward(
            {projection_->layout().lon_0 + 1, pole - std::copysign(from_pole, pole)});
    };
    const auto far = image(20);
    const auto near = image(10);
    const auto last = image(inset);
    const bool runs_off = far && near && (!last || apart(*near, *last) > 6 * apart(*far, *near));
    return runs_off ? std::copysign(82, pole) : pole;
}

void Canvas::find_extent() {
    constexpr int steps = 24;
    std::vector<double> xs;
    std::vector<double> ys;
    for (const Box& piece : pieces_) {
        for (int i = 0; i <= steps; ++i) {
            for (int j = 0; j <= steps; ++j) {
                const GeoPoint place{std::lerp(piece.west, piece.east, 1.0 * i / steps),
                                     std::lerp(piece.south, piece.north, 1.0 * j / steps)};
                const auto image = projection_->forward(on_globe(piece, place));
                if (image && std::isfinite(image->x) && std::isfinite(image->y)) {
                    xs.push_back(image->x);
                    ys.push_back(image->y);
                }
            }
        }
    }
    if (xs.empty()) {
        throw std::domain_error("no part of the globe has an image; check the map's x and y");
    }
    // A map that is infinite elsewhere than at the poles is cut at a distance from its middle.
    centre_ = {median_of(xs), median_of(ys)};
    std::vector<double> radii(xs.size());
    std::ranges::transform(xs, ys, radii.begin(), [&](double x, double y) {
        return apart({x, y}, centre_);
    });
    reach_ = 6 * median_of(radii);
    std::erase_if(radii, [&](double radius) { return radius > reach_; });
    scale_ = size / (2 * std::ranges::max(radii));
    if (!std::isnormal(scale_)) {
        throw std::domain_error("the map has no extent; check that x and y use lon and lat");
    }
}

GeoPoint Canvas::on_globe(const Box& piece, const GeoPoint& point) const {
    const double lon = std::clamp(point.lon, piece.west + inset, piece.east - inset);
    return {std::remainder(projection_->layout().lon_0 + lon, 360),
            std::clamp(point.lat, piece.south + inset, piece.north - inset)};
}

std::optional<MapPoint> Canvas::on_page(const GeoPoint& point) const {
    const auto image = projection_->forward(point);
    if (image && apart(*image, centre_) <= reach_) {
        return MapPoint{(image->x - centre_.x) * scale_, (centre_.y - image->y) * scale_};
    }
    return std::nullopt;
}

Canvas::Vertex Canvas::vertex(const Box& piece, const GeoPoint& place) {
    if (++vertices_ > most_vertices) {
        throw std::domain_error("the map is too rough to draw; check that its angles are radians");
    }
    const Vertex found{place, on_page(on_globe(piece, place))};
    unbroken_ = unbroken_ && found.image;
    return found;
}

/// Appends the vertices after `from`, up to and with `to`.
void Canvas::bisect(const Box& piece, const Vertex& from, const Vertex& to, int depth,
                    std::vector<Vertex>& out) {
    const bool settled = from.image && to.image ? apart(*from.image, *to.image) <= longest_chord
                                                : !from.image && !to.image;
    if (!settled && depth < deepest_bisection) {
        const Vertex middle = vertex(
            piece, {(from.place.lon + to.place.lon) / 2, (from.place.lat + to.place.lat) / 2});
        bisect(piece, from, middle, depth + 1, out);
        bisect(piece, middle, to, depth + 1, out);
        return;
    }
    if (!settled) {
        unbroken_ = false;
        out.emplace_back();
    }
    out.push_back(to);
}

std::vector<Canvas::Vertex> Canvas::trace(const Box& piece, const GeoPath& path) {
    std::vector<Vertex> out;
    if (!path.empty()) {
        out.push_back(vertex(piece, path.front()));
    }
    for (std::size_t i = 1; i < path.size(); ++i) {
        const GeoPoint& p = path[i - 1];
        const GeoPoint& q = path[i];
        const int steps =
            static_cast<int>(std::ceil(std::hypot(q.lon - p.lon, q.lat - p.lat) / longest_step));
        for (int step = 1; step <= steps; ++step) {
            const double t = 1.0 * step / steps;
            const Vertex from = out.back();
            const GeoPoint place{std::lerp(p.lon, q.lon, t), std::lerp(p.lat, q.lat, t)};
            bisect(piece, from, vertex(piece, place), 0, out);
        }
    }
    return out;
}

void Canvas::add_strokes(const std::vector<Vertex>& vertices, Strokes& out) {
    Stroke stroke;
    MapPoint last;
    for (std::size_t i = 0; i < vertices.size(); ++i) {
        const auto& image = vertices[i].image;
        if (!image) {
            continue;
        }
        const bool ends = i + 1 == vertices.size() || !vertices[i + 1].image;
        // The point before a long chord may be a corner, so it stays.
        if (stroke.empty() || ends || apart(*vertices[i + 1].image, last) > 2 * shortest_chord) {
            stroke.push_back(static_cast<int>(std::lround(image->x)));
            stroke.push_back(static_cast<int>(std::lround(image->y)));
            last = *image;
        }
        if (ends) {
            if (stroke.size() > 4 ||
                (stroke.size() == 4 && apart(last, {1.0 * stroke[0], 1.0 * stroke[1]}) > 2)) {
                out.push_back(stroke);
            }
            stroke.clear();
        }
    }
}

void Canvas::add_path(const Box& piece, const GeoPath& path, Strokes& out) {
    add_strokes(trace(piece, path), out);
}

/// `path` counted from the central meridian, and again whole turns to the west and the east.
std::vector<GeoPath> Canvas::turns_of(const GeoPath& path) const {
    std::vector<GeoPath> turns;
    for (const double turn : {-720, -360, 0, 360, 720}) {
        const double shift = turn - std::remainder(projection_->layout().lon_0, 360);
        for (GeoPoint& point : turns.emplace_back(path)) {
            point.lon += shift;
        }
    }
    return turns;
}

void Canvas::add_line(const GeoPath& line, Strokes& out) {
    for (const GeoPath& turn : turns_of(line)) {
        for (const Box& piece : pieces_) {
            for (const GeoPath& part : clip_line(turn, piece)) {
                add_path(piece, part, out);
            }
        }
    }
}

void Canvas::add_ring(const GeoPath& ring, Strokes& out) {
    for (const GeoPath& turn : turns_of(ring)) {
        for (const Box& piece : pieces_) {
            const GeoPath part = clip_ring(turn, piece);
            if (!off_the_sides(part, piece).empty()) {
                add_path(piece, part, out);
            }
        }
    }
}

Strokes Canvas::outline() {
    constexpr std::array<GeoPoint, 4> outwards{{{0, -1}, {1, 0}, {0, 1}, {-1, 0}}};
    Strokes strokes;
    for (const Box& piece : pieces_) {
        const GeoPath corners = ring_around(piece);
        for (std::size_t side = 0; side < outwards.size(); ++side) {
            std::vector<Vertex> vertices = trace(piece, {corners[side], corners[side + 1]});
            for (Vertex& point : vertices) {
                GeoPoint beyond = on_globe(piece, point.place);
                beyond.lon = std::remainder(beyond.lon + 2 * inset * outwards.at(side).lon, 360);
                beyond.lat += 2 * inset * outwards.at(side).lat;
                if (point.image && south_ < beyond.lat && beyond.lat < north_) {
                    const auto neighbour = on_page(beyond);
                    if (neighbour && apart(*neighbour, *point.image) < 1) {
                        point.image.reset();
                    }
                }
            }
            add_strokes(vertices, strokes);
        }
    }
    return strokes;
}

}  // namespace cartaudit::drawing
