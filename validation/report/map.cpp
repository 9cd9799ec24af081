#include "report/map.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <stdexcept>
#include <utility>

#include "accuracy/probe.hpp"
#include "regions/region.hpp"
#include "report/canvas.hpp"

namespace cartaudit::drawing {

namespace {

using impl::GeoPoint;
using impl::MapPoint;

Strokes graticule(Canvas& canvas, double step) {
    Strokes strokes;
    const int count = static_cast<int>(180 / step + 1e-9);
    for (int i = -count; i <= count; ++i) {
        const double angle = i * step;
        if (angle > -180 + 1e-9) {
            canvas.add_line({{angle, -90}, {angle, 90}}, strokes);
        }
        if (std::abs(angle) < 90 - 1e-9) {
            canvas.add_line({{-180, angle}, {180, angle}}, strokes);
        }
    }
    return strokes;
}

Strokes land_rings(Canvas& canvas) {
    Strokes strokes;
    for (const GeoPath& ring : coastline()) {
        canvas.add_ring(unwrapped_ring(ring), strokes);
    }
    return strokes;
}

Strokes coast_lines(Canvas& canvas) {
    Strokes strokes;
    for (const GeoPath& ring : coastline()) {
        canvas.add_line(unwrapped(ring), strokes);
    }
    return strokes;
}

/// Whether the map is torn within 5° of `place`. An azimuthal one runs on across its piece's sides.
bool is_near_a_tear(const impl::Projection& projection, const Canvas& canvas,
                    const GeoPoint& place) {
    constexpr double near = 5;
    const auto tears = [&](double lon, double lat) {
        const auto west = canvas.on_page({std::remainder(lon - 1e-3, 360), lat});
        const auto east = canvas.on_page({std::remainder(lon + 1e-3, 360), lat});
        return !west || !east || std::hypot(east->x - west->x, east->y - west->y) > 1;
    };
    for (const Box& piece : canvas.pieces()) {
        for (const double side : {piece.west, piece.east}) {
            const double lon = projection.layout().lon_0 + side;
            if (std::abs(std::remainder(place.lon - lon, 360)) < near &&
                (tears(lon, place.lat - near) || tears(lon, place.lat + near))) {
                return true;
            }
        }
    }
    return false;
}

/// For each ellipse: its centre, and the images of a short step east and of one north.
Json tissot_ellipses(const impl::Projection& projection, const Canvas& canvas) {
    constexpr double degree = std::numbers::pi / 180;
    const double step = 4.5 * degree * canvas.scale();
    const double e2 = projection.layout().surface.e2;
    Json ellipses = Json::array();
    for (int lat = -60; lat <= 60; lat += 30) {
        // The radii of the parallel and of the meridian, as fractions of the equator's.
        const double w = std::sqrt(1 - e2 * std::pow(std::sin(lat * degree), 2));
        const double east = step * w / std::cos(lat * degree);
        const double north = step * w * w * w / (1 - e2);
        for (int lon = -150; lon <= 180; lon += 30) {
            const GeoPoint place{1.0 * lon, 1.0 * lat};
            const auto centre = canvas.on_page(place);
            const auto j = projection.jacobian(place);
            if (!centre || !j || is_near_a_tear(projection, canvas, place)) {
                continue;
            }
            const MapPoint u{j->x_lon * east, -j->y_lon * east};
            const MapPoint v{j->x_lat * north, -j->y_lat * north};
            if (std::hypot(u.x, u.y) + std::hypot(v.x, v.y) < Canvas::size / 8) {
                ellipses.push_back({centre->x, centre->y, u.x, u.y, v.x, v.y});
            }
        }
    }
    return ellipses;
}

Json isoline_layers(const impl::Projection& projection, Canvas& canvas, const MapOptions& options) {
    const bool angular = options.isolines == Isolines::angular;
    std::vector<double> levels = options.levels;
    if (levels.empty()) {
        levels = angular ? std::vector<double>{5, 10, 20, 30, 40, 60, 80}
                         : std::vector<double>{0.7, 0.8, 0.9, 1.1, 1.25, 1.5, 2, 3};
    }
    std::vector<Strokes> fills(levels.size());
    std::vector<Strokes> lines(levels.size());
    for (const Box& piece : canvas.pieces()) {
        const auto field = [&](const GeoPoint& point) {
            const auto tissot = projection.tissot(canvas.on_globe(piece, point));
            if (!tissot) {
                return std::nan("");
            }
            // Rounded, so that a field that is constant at a level has no isolines of noise.
            return std::round(1e6 * (angular ? tissot->angular_distortion : tissot->area_scale)) /
                   1e6;
        };
        const auto sets = level_sets(field, piece, 1.5, levels);
        for (std::size_t i = 0; i < sets.size(); ++i) {
            for (const GeoPath& ring : sets[i]) {
                canvas.add_path(piece, ring, fills[i]);
                for (const GeoPath& line : off_the_sides(ring, piece)) {
                    canvas.add_path(piece, line, lines[i]);
                }
            }
        }
    }
    return {{"measure", angular ? "angular" : "area"},
            {"levels", levels},
            {"fills", fills},
            {"lines", lines}};
}

MapPoint marked_image(const Canvas& canvas, const GeoPoint& place) {
    if (const auto image = canvas.on_page(place)) {
        return *image;
    }
    throw std::domain_error(
        fmt::format("the point at {:g}°, {:g}° is not on the map; move it or leave it out",
                    place.lon, place.lat));
}

Json route_layer(Canvas& canvas, const Route& route) {
    Strokes strokes;
    if (route.straight) {
        const MapPoint from = marked_image(canvas, route.from);
        const MapPoint to = marked_image(canvas, route.to);
        strokes.push_back({static_cast<int>(from.x), static_cast<int>(from.y),
                           static_cast<int>(to.x), static_cast<int>(to.y)});
    } else {
        canvas.add_line(great_circle(route.from, route.to), strokes);
    }
    return {{"label", route.label}, {"straight", route.straight}, {"strokes", strokes}};
}

constexpr int error_cell = 10;  // degrees

std::vector<double> cell_middles(int limit) {
    std::vector<double> middles;
    for (int edge = -limit; edge < limit; edge += error_cell) {
        middles.push_back(edge + error_cell / 2.0);
    }
    return middles;
}

}  // namespace

Json error_layers(const Twins& twins) {
    const std::vector<double> levels{0.25, 0.5, 1, 2, 4, 8};
    const std::vector<double> lons = cell_middles(180);
    const std::vector<double> lats = cell_middles(90);
    const auto errors = forward_error_grid(twins, lons, lats);
    Canvas canvas(*twins.impl);
    std::vector<Strokes> fills(levels.size());
    double worst = 0;
    for (std::size_t row = 0; row < lats.size(); ++row) {
        for (std::size_t column = 0; column < lons.size(); ++column) {
            const double error = errors[row][column];
            worst = std::fmax(worst, error);
            const auto passed = std::ranges::lower_bound(levels, error) - levels.begin();
            if (passed > 0) {
                const double half = error_cell / 2.0;
                canvas.add_ring(ring_around({lons[column] - half, lons[column] + half,
                                             lats[row] - half, lats[row] + half}),
                                fills[static_cast<std::size_t>(passed - 1)]);
            }
        }
    }
    Json layers = map_layers(*twins.impl, {.coastlines = false});
    layers["field"] = {
        {"measure", "error"}, {"levels", levels}, {"fills", fills}, {"worst", worst}};
    return layers;
}

Json map_layers(const impl::Projection& projection, const MapOptions& options) {
    Canvas canvas(projection);
    Json layers = Json::object();
    layers["outline"] = canvas.outline();
    layers["graticule"] = graticule(canvas, options.graticule);
    if (options.isolines != Isolines::none) {
        layers["field"] = isoline_layers(projection, canvas, options);
    }
    if (options.coastlines && options.isolines == Isolines::none) {
        layers["land"] = land_rings(canvas);
    }
    if (canvas.unbroken()) {
        Strokes sea;
        for (const Box& piece : canvas.pieces()) {
            canvas.add_path(piece, ring_around(piece), sea);
        }
        layers["sea"] = sea;
    } else {
        layers.erase("land");
    }
    if (options.coastlines && !layers.contains("land")) {
        layers["coast"] = coast_lines(canvas);
    }
    if (options.tissot) {
        layers["ellipses"] = tissot_ellipses(projection, canvas);
    }
    for (const Route& route : options.routes) {
        layers["routes"].push_back(route_layer(canvas, route));
    }
    for (const Mark& mark : options.marks) {
        const MapPoint image = marked_image(canvas, mark.place);
        layers["marks"].push_back({{"x", image.x}, {"y", image.y}, {"label", mark.label}});
    }
    return layers;
}

}  // namespace cartaudit::drawing
