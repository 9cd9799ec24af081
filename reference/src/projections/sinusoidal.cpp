// The sinusoidal projection: every parallel, and the central meridian, has its true length.
#include "maps/builtin.hpp"

namespace cartaudit::reference::projections {
namespace {

ProjectionPtr sinu(Arguments& arguments) {
    const Ellipsoid ellipsoid = arguments.ellipsoid;
    const auto parallel = [=](const Latitude& lat) {
        return straight(parallel_radius(lat, ellipsoid), meridian_arc(lat, ellipsoid));
    };
    return from_formulas({.parallel = parallel, .surface = ellipsoid});
}

}  // namespace

std::vector<Entry> sinusoidal() {
    return {{"sinu", sinu}};
}

}  // namespace cartaudit::reference::projections
