// Everything that is drawn on one map, in page coordinates.
#pragma once

#include <cstdint>
#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "cartaudit/impl/projection.hpp"
#include "catalogue/twins.hpp"

namespace cartaudit::drawing {

using Json = nlohmann::ordered_json;

enum class Isolines : std::uint8_t { none, angular, area };

struct Mark {
    impl::GeoPoint place;
    std::string label;
};

struct Route {
    impl::GeoPoint from;
    impl::GeoPoint to;
    std::string label;
    bool straight = false;
};

/// Angles are in degrees.
struct MapOptions {
    double graticule = 30;
    bool coastlines = true;
    bool tissot = false;
    Isolines isolines = Isolines::none;
    std::vector<double> levels;  ///< Rising; empty for the usual ones.
    std::vector<Mark> marks;
    std::vector<Route> routes;
};

/// Layers of strokes, by name. Throws std::domain_error if the map or a mark cannot be drawn.
Json map_layers(const impl::Projection& projection, const MapOptions& options);

/// The forward error of `impl/`, in ulp, at the middle of each cell of a graticule.
Json error_layers(const Twins& twins);

}  // namespace cartaudit::drawing
