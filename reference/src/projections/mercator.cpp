// Mercator's projection: y is the isometric latitude.
#include "maps/builtin.hpp"

namespace cartaudit::reference::projections {
namespace {

ProjectionPtr conformal_cylinder(const Real& k_0, const Real& e, const Ellipsoid& surface) {
    const auto parallel = [k_0, e](const Latitude& lat) {
        return straight(k_0, k_0 * (asinh(lat.sin / lat.cos) - e * atanh(e * lat.sin)));
    };
    return from_formulas({.parallel = parallel, .surface = surface});
}

// As in PROJ, lat_ts takes precedence over k_0.
ProjectionPtr merc(Arguments& arguments) {
    const Real k_0 = arguments.scale_from_lat_ts().value_or(arguments.positive("k_0", "1"));
    return conformal_cylinder(k_0, sqrt(arguments.ellipsoid.e2), arguments.ellipsoid);
}

// The sphere's formula applied to the ellipsoid's latitudes, which is not conformal.
ProjectionPtr webmerc(Arguments& arguments) {
    return conformal_cylinder(1, 0, arguments.ellipsoid);
}

}  // namespace

std::vector<Entry> mercator() {
    return {{"merc", merc}, {"webmerc", webmerc}};
}

}  // namespace cartaudit::reference::projections
