#include "regions/geojson.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <nlohmann/json.hpp>
#include <utility>

#include "support/error.hpp"
#include "support/limits.hpp"

namespace cartaudit::regions {
namespace {

using nlohmann::json;

Location place_of_byte(std::string_view text, std::size_t offset, const std::string& file) {
    const std::string_view before = text.substr(0, offset);
    return {file, 1 + static_cast<std::size_t>(std::count(before.begin(), before.end(), '\n'))};
}

/// Runs before the parser, which would build a tree of any depth.
void check_nesting(std::string_view text, const std::string& file) {
    std::size_t depth = 0;
    bool in_string = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char c = text[i];
        if (c == '"') {
            in_string = !in_string;
        }
        if (in_string) {
            if (c == '\\') {
                ++i;
            }
        } else if ((c == ']' || c == '}') && depth > 0) {
            --depth;
        } else if ((c == '[' || c == '{') && ++depth > limits::nesting) {
            throw InputError(fmt::format("the JSON is nested more than {} deep; flatten it into "
                                         "one FeatureCollection",
                                         limits::nesting),
                             place_of_byte(text, i, file));
        }
    }
}

json parse_json(std::string_view text, const std::string& file) {
    check_nesting(text, file);
    try {
        return json::parse(text);
    } catch (const json::parse_error& error) {
        const std::size_t offset = std::min(error.byte, text.size() + 1) - 1;
        const std::string_view rest = text.substr(offset, 20);
        throw InputError(
            rest.empty()
                ? "the JSON ends too soon; check that the file is whole"
                : fmt::format("this is not JSON at {}; check its commas, quotes and brackets",
                              in_quotes(rest.substr(0, rest.find_first_of("\r\n", 1)))),
            place_of_byte(text, offset, file));
    } catch (const json::out_of_range&) {
        throw InputError("a number is too large; give positions in degrees");
    }
}

[[noreturn]] void refuse_at(const std::string& path, const std::string& message) {
    throw InputError(path.empty() ? message : path + ": " + message);
}

std::string element_path(const std::string& path, std::size_t index) {
    return fmt::format("{}[{}]", path, index);
}

impl::GeoPoint read_position(const json& ring, std::size_t index, const std::string& ring_path) {
    const json& position = ring[index];
    if (!position.is_array() || position.size() < 2 || !position[0].is_number() ||
        !position[1].is_number()) {
        refuse_at(element_path(ring_path, index),
                  "expected a position, [longitude, latitude]; check the depth of the brackets");
    }
    const impl::GeoPoint point{position[0].get<double>(), position[1].get<double>()};
    // Files that have been through a projection overshoot the poles and ±180° by a rounding error.
    const auto snapped = [](double angle, double limit) {
        return std::abs(std::abs(angle) - limit) < 1e-9 ? std::copysign(limit, angle) : angle;
    };
    const impl::GeoPoint result{snapped(point.lon, 180), snapped(point.lat, 90)};
    if (std::abs(result.lon) > 360 || std::abs(result.lat) > 90) {
        refuse_at(element_path(ring_path, index),
                  fmt::format("[{}, {}] is not on the globe; give longitude and then latitude, in "
                              "degrees",
                              point.lon, point.lat));
    }
    return result;
}

Ring read_ring(const json& positions, const std::string& path) {
    if (!positions.is_array()) {
        refuse_at(path, "expected a ring, a list of positions; check the depth of the brackets");
    }
    Ring ring;
    for (std::size_t i = 0; i < positions.size(); ++i) {
        ring.push_back(read_position(positions, i, path));
    }
    if (ring.size() < 4) {
        refuse_at(path, "a ring needs four positions or more, the last the same as the first");
    }
    const double gap = std::abs(ring.front().lon - ring.back().lon);
    if (ring.front().lat != ring.back().lat || (gap != 0 && gap != 360)) {
        refuse_at(path, "the ring is not closed; repeat its first position at its end");
    }
    if (gap != 0) {
        ring.push_back(ring.front());
    }
    return ring;
}

void read_polygon(const json& rings, const std::string& path, std::vector<Polygon>& out) {
    if (!rings.is_array()) {
        refuse_at(path, "expected a polygon, a list of rings; check the depth of the brackets");
    }
    Polygon polygon{.name = path};
    for (std::size_t i = 0; i < rings.size(); ++i) {
        polygon.rings.push_back(read_ring(rings[i], element_path(path, i)));
    }
    if (!polygon.rings.empty()) {
        out.push_back(std::move(polygon));
    }
}

void read_object(const json& object, const std::string& path, std::vector<Polygon>& out) {
    if (!object.is_object() || !object.contains("type") || !object["type"].is_string()) {
        refuse_at(path, R"(expected a GeoJSON object, such as {"type": "Polygon", ...})");
    }
    const auto& type = object["type"].get_ref<const std::string&>();
    const auto path_to = [&](const char* key) { return path.empty() ? key : path + "." + key; };
    const auto for_each_in = [&](const char* key, const auto& read) {
        if (!object.contains(key) || !object[key].is_array()) {
            refuse_at(path, fmt::format("a {} needs a list named \"{}\"", type, key));
        }
        const json& list = object[key];
        for (std::size_t i = 0; i < list.size(); ++i) {
            read(list[i], element_path(path_to(key), i), out);
        }
    };
    static const std::vector<std::string> types{
        "FeatureCollection", "Feature",    "GeometryCollection", "Polygon", "MultiPolygon", "Point",
        "MultiPoint",        "LineString", "MultiLineString"};

    if (type == "FeatureCollection") {
        for_each_in("features", read_object);
    } else if (type == "GeometryCollection") {
        for_each_in("geometries", read_object);
    } else if (type == "MultiPolygon") {
        for_each_in("coordinates", read_polygon);
    } else if (type == "Polygon") {
        if (!object.contains("coordinates")) {
            refuse_at(path, R"(a Polygon needs "coordinates")");
        }
        read_polygon(object["coordinates"], path_to("coordinates"), out);
    } else if (type == "Feature") {
        if (!object.contains("geometry")) {
            refuse_at(path, R"(a Feature needs a "geometry")");
        }
        if (!object["geometry"].is_null()) {
            read_object(object["geometry"], path_to("geometry"), out);
        }
    } else if (type == "Topology") {
        refuse_at(path, "this is TopoJSON; convert it to GeoJSON");
    } else if (std::find(types.begin(), types.end(), type) == types.end()) {
        refuse_at(path, fmt::format("unknown GeoJSON type {}{}", in_quotes(type),
                                    did_you_mean(type, types)));
    }
}

}  // namespace

std::vector<Polygon> read_geojson(std::string_view text, const std::string& file) {
    std::vector<Polygon> polygons;
    read_object(parse_json(text, file), "", polygons);
    if (polygons.empty()) {
        throw InputError("there is no polygon here; a region needs a Polygon or a MultiPolygon");
    }
    return polygons;
}

}  // namespace cartaudit::regions
