// The polygons of a GeoJSON text (RFC 7946).
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "regions/rings.hpp"

namespace cartaudit::regions {

/// Points, lines and features with no geometry have no area, and are passed over.
/// Throws InputError. Its location is in `file` if it has a line, and is otherwise empty.
std::vector<Polygon> read_geojson(std::string_view text, const std::string& file);

}  // namespace cartaudit::regions
