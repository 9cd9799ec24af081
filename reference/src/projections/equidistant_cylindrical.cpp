// The equidistant cylindrical projection: EPSG method 1028.
#include "maps/builtin.hpp"

namespace cartaudit::reference::projections {
namespace {

ProjectionPtr eqc(Arguments& arguments) {
    const Ellipsoid ellipsoid = arguments.ellipsoid;
    const Real k_0 = arguments.scale_from_lat_ts().value_or(1);
    const Real phi_0 = arguments.latitude("lat_0").value_or(0);
    const auto parallel = [=](const Latitude& lat) {
        return straight(k_0, meridian_arc(lat, ellipsoid));
    };
    const ProjectionPtr map = from_formulas({.parallel = parallel, .surface = ellipsoid});
    return place(map, 1, 0, {0, -map->forward({0, phi_0})->y});
}

}  // namespace

std::vector<Entry> equidistant_cylindrical() {
    return {{"eqc", eqc}};
}

}  // namespace cartaudit::reference::projections
