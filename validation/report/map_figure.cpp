// A figure of one map, or of several side by side.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "report/figure_fields.hpp"
#include "report/figures.hpp"

namespace cartaudit::drawing {

namespace {

constexpr std::size_t most_maps = 36;
constexpr std::size_t most_levels = 24;

std::vector<std::string> map_keys_and(std::vector<std::string> keys) {
    keys.insert(keys.end(),
                {"graticule", "coastlines", "tissot", "isolines", "levels", "points", "routes"});
    return keys;
}

double degrees_of(const Scope& scope, const Field& field, double least, double most) {
    // Rounding takes off the noise of the way through radians, so that 90deg is the pole.
    const double degrees = std::round(number_of(scope, field) * 180e9 / std::numbers::pi) / 1e9;
    if (degrees < least || degrees > most) {
        field.fail(fmt::format(
            "{} is {:g}°, which is not between {}° and {}°; angles are radians unless they are "
            "written like \"30deg\"",
            in_quotes(field.text), degrees, least, most));
    }
    return degrees;
}

impl::GeoPoint place_of(const Scope& scope, const Field& lon, const Field& lat) {
    return {degrees_of(scope, lon, -360, 360), degrees_of(scope, lat, -90, 90)};
}

impl::GeoPoint place_of(const Scope& scope, const Field& pair) {
    if (pair.array().size() != 2) {
        pair.fail(R"(a place is a longitude and a latitude, such as ["10deg", "50deg"])");
    }
    return place_of(scope, pair.array()[0], pair.array()[1]);
}

std::vector<double> levels_of(const Scope& scope, const Field& field) {
    std::vector<double> levels;
    for (const Field& level : field.array()) {
        levels.push_back(number_of(scope, level));
    }
    if (levels.empty() || levels.size() > most_levels ||
        std::ranges::adjacent_find(levels, std::greater_equal()) != levels.end()) {
        field.fail(fmt::format("'levels' takes 1 to {} numbers, in rising order", most_levels));
    }
    return levels;
}

/// Sets the options that `table` names, and leaves the others.
void read_map_options(const Scope& scope, const Field& table, MapOptions& options) {
    for (const Field& field : table.table()) {
        if (field.key == "graticule") {
            options.graticule = degrees_of(scope, field, 1, 180);
        } else if (field.key == "coastlines") {
            options.coastlines = field.boolean();
        } else if (field.key == "tissot") {
            options.tissot = field.boolean();
        } else if (field.key == "isolines") {
            if (field.string() != "angular" && field.string() != "area") {
                field.fail(R"('isolines' is "angular" or "area")");
            }
            options.isolines = field.string() == "area" ? Isolines::area : Isolines::angular;
        } else if (field.key == "levels") {
            options.levels = levels_of(scope, field);
        } else if (field.key == "points") {
            options.marks.clear();
            for (const Field& point : field.array()) {
                point.allow_only({"lon", "lat", "label"});
                options.marks.push_back(
                    {place_of(scope, point.at("lon"), point.at("lat")), point.string_or("label")});
            }
        } else if (field.key == "routes") {
            options.routes.clear();
            for (const Field& route : field.array()) {
                route.allow_only({"from", "to", "label", "straight"});
                options.routes.push_back({place_of(scope, route.at("from")),
                                          place_of(scope, route.at("to")), route.string_or("label"),
                                          flag_of(route, "straight")});
            }
        }
    }
}

Json map_panel(const Scope& scope, const Field& figure, const Field& entry) {
    MapOptions options;
    read_map_options(scope, figure, options);
    read_map_options(scope, entry, options);
    if (!options.levels.empty() && options.isolines == Isolines::none) {
        entry.fail(R"('levels' needs isolines; add isolines = "angular" or "area")");
    }
    Json layers = map_layers(*projection_of(scope, entry.at("map").expression()), options);
    layers["title"] = entry.string_or("title");
    return layers;
}

}  // namespace

Json map_figure(const Scope& scope, const Field& table) {
    Json panels = Json::array();
    if (const Field* maps = table.find("maps")) {
        allow_figure_keys(table, map_keys_and({"maps"}));
        if (maps->array().empty() || maps->array().size() > most_maps) {
            maps->fail(fmt::format("'maps' takes 1 to {} maps", most_maps));
        }
        for (const Field& entry : maps->array()) {
            entry.allow_only(map_keys_and({"map", "title", "let"}));
            panels.push_back(map_panel(with_lets(scope, entry), table, entry));
        }
    } else {
        allow_figure_keys(table, map_keys_and({"map", "title"}));
        panels.push_back(map_panel(scope, table, table));
    }
    return {{"kind", "maps"}, {"panels", std::move(panels)}};
}

}  // namespace cartaudit::drawing
