// The cylindrical equal-area projection, in the symbols of Snyder (1987).
#include "maps/builtin.hpp"

namespace cartaudit::reference::projections {
namespace {

// As in PROJ, lat_ts takes precedence over k_0.
ProjectionPtr cea(Arguments& arguments) {
    const Ellipsoid ellipsoid = arguments.ellipsoid;
    const Real k_0 = arguments.scale_from_lat_ts().value_or(arguments.positive("k_0", "1"));
    const auto parallel = [=](const Latitude& lat) {
        return straight(k_0, authalic_q(lat.sin, ellipsoid) / (2 * k_0));
    };
    return from_formulas({.parallel = parallel, .surface = ellipsoid});
}

}  // namespace

std::vector<Entry> cylindrical_equal_area() {
    return {{"cea", cea}};
}

}  // namespace cartaudit::reference::projections
