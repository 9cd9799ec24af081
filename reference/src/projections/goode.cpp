// Goode's homolosine: the sinusoidal in low latitudes, and Mollweide's projection beyond the
// parallel that is equally long in both.
#include <utility>

#include "maps/builtin.hpp"
#include "numerics/roots.hpp"

namespace cartaudit::reference::projections {
namespace {

ProjectionPtr make_goode(Arguments& /*arguments*/) {
    const ProjectionPtr mollweide = make_projection("moll");
    const Function excess_length = [&](const Dual& phi) {
        const Latitude lat = Latitude::at(phi.value, Order::first);
        return parallel_of(*mollweide, lat)(Real(1)).x - lat.cos;
    };
    const Real junction = solve(excess_length, Real(0), {0.5, 1}, 0.711);
    const Real shift = mollweide->forward({0, junction})->y - junction;
    const auto parallel = [=](const Latitude& lat) {
        if (lat.phi.value <= junction) {
            return straight(lat.cos, lat.phi);
        }
        auto [width, y] = parallel_of(*mollweide, lat)(Real(1));
        return straight(std::move(width), std::move(y) - shift);
    };
    return from_formulas({.parallel = parallel, .lat_seams = {junction}});
}

/// Interrupted in the oceans, with PROJ's zones.
ProjectionPtr igh(Arguments& arguments) {
    const ProjectionPtr parent = make_goode(arguments);
    const auto zone = [&](int west, int east, int south, int north, int lon_0) {
        return Zone{
            {radians(west), radians(east), radians(south), radians(north)}, radians(lon_0), parent};
    };
    return interrupt({zone(-180, -40, 0, 90, -100), zone(-40, 180, 0, 90, 30),
                      zone(-180, -100, -90, 0, -160), zone(-100, -20, -90, 0, -60),
                      zone(-20, 80, -90, 0, 20), zone(80, 180, -90, 0, 140)});
}

}  // namespace

std::vector<Entry> goode() {
    return {{"goode", make_goode}, {"igh", igh}};
}

}  // namespace cartaudit::reference::projections
