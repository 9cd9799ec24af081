// What the tests of regions share.
#pragma once

#include <fmt/format.h>
#include <unistd.h>

#include <cmath>
#include <filesystem>
#include <fstream>
#include <numbers>
#include <string>

#include "regions/region.hpp"

namespace cartaudit::test {

/// In square degrees, on the plane of longitude and latitude.
inline double plane_area(const Region& region) {
    double sum = 0;
    for (const impl::Trapezoid& t : region.trapezoids()) {
        sum +=
            (t.north - t.south) * (t.south_east - t.south_west + t.north_east - t.north_west) / 2;
    }
    return sum;
}

inline double sin_degrees(double angle) {
    return std::sin(angle * std::numbers::pi / 180);
}

/// The region of a file that holds `bytes`.
inline Region region_of(const std::string& bytes) {
    struct File {
        std::filesystem::path path;
        ~File() {
            std::error_code ignored;
            std::filesystem::remove(path, ignored);
        }
    };
    const File file{std::filesystem::temp_directory_path() /
                    fmt::format("cartaudit-{}-region.geojson", getpid())};
    std::ofstream(file.path, std::ios::binary) << bytes;
    return Region::from_geojson(file.path);
}

inline std::string polygon(const std::string& rings) {
    return R"({"type": "Polygon", "coordinates": [)" + rings + "]}";
}

}  // namespace cartaudit::test
