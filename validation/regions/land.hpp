// The bundled land. cases/data/README.md gives its source and its format.
#pragma once

#include <string_view>
#include <vector>

#include "regions/rings.hpp"

namespace cartaudit::regions {

struct Land {
    std::vector<Polygon> polygons;
    std::vector<Ring> antarctic;
};

/// Throws InputError if the file for `scale` is missing or damaged.
Land read_land(std::string_view scale);

}  // namespace cartaudit::regions
