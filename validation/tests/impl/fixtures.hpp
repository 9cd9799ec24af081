// What the tests of the double side share.
#pragma once

#include <cmath>
#include <numbers>
#include <string>
#include <vector>

#include "cartaudit/impl/projection.hpp"

namespace cartaudit::impl::fixtures {

inline constexpr double pi = std::numbers::pi;

inline Ellipsoid wgs84() {
    return Ellipsoid::named("WGS84").value();
}

/// The distance of `value` from `truth`, in units of the last place of `truth`.
inline double ulps(double value, double truth) {
    const double size = std::abs(truth);
    return value == truth ? 0 : std::abs(value - truth) / (std::nextafter(size, HUGE_VAL) - size);
}

struct NamedMap {
    std::string name;
    ProjectionPtr map;
};

/// Every built-in projection, on WGS 84 where it can be, and the variants that take other code.
inline std::vector<NamedMap> built_in_maps() {
    std::vector<NamedMap> maps;
    for (const std::string_view name : projection_names()) {
        const Parameters needed = name == "gn_sinu" ? Parameters{{"m", 1}, {"n", 2}} : Parameters{};
        maps.push_back({std::string(name), make_projection(name, needed, wgs84())});
    }
    const Ellipsoid flat = Ellipsoid::from_axes(2, 1);
    maps.push_back(
        {"oblique laea", make_projection("laea", {{"lat_0", 52}, {"lon_0", 10}}, wgs84())});
    maps.push_back({"polar laea", make_projection("laea", {{"lat_0", -90}}, flat)});
    maps.push_back({"moved eqc", make_projection("eqc", {{"lat_0", 30}, {"x_0", 7}}, flat)});
    maps.push_back({"flat merc", make_projection("merc", {}, flat)});
    maps.push_back({"long gn_sinu", make_projection("gn_sinu", {{"m", 2}, {"n", 5}})});
    maps.push_back(
        {"bent gyorffy",
         make_projection(
             "gyorffy",
             {{"c1", 0.75}, {"c2", 2.3}, {"c3", 3.1}, {"c4", 0.004}, {"c5", 0.95}, {"c6", 0.01}})});
    return maps;
}

/// Points spread evenly over longitude and latitude, and on no seam.
inline std::vector<GeoPoint> scattered_points(int count, double lat_max = 89) {
    std::vector<GeoPoint> points;
    points.reserve(count);
    for (int i = 1; i <= count; ++i) {
        points.push_back({360 * std::remainder(i * std::numbers::phi, 1),
                          2 * lat_max * std::remainder(i * std::numbers::sqrt2, 1)});
    }
    return points;
}

}  // namespace cartaudit::impl::fixtures
