// The inverse that a projection gets by default, tried on maps whose own inverse is hidden.
#include <boost/test/unit_test.hpp>
#include <cmath>

#include "fixtures.hpp"

using namespace cartaudit::impl;
using namespace fixtures;

BOOST_AUTO_TEST_SUITE(inversion_test)

BOOST_AUTO_TEST_CASE(the_search_finds_inner_points_edges_and_poles) {
    for (const auto& [name, map] : built_in_maps()) {
        const double lon_0 = map->layout().lon_0;
        std::vector<GeoPoint> points = scattered_points(12);
        points.insert(points.end(), {{lon_0, 0},
                                     {lon_0 + 180, 33},
                                     {lon_0 - 179.99, -70},
                                     {130, 89.9},
                                     {-75, -89.9999},
                                     {60, 90},
                                     {1e-11, 1e-11}});
        for (const GeoPoint& point : points) {
            if (const auto image = map->forward(point)) {
                const auto found = map->Projection::inverse(*image);
                const double across = found ? std::remainder(found->lon - point.lon, 360) : 360;
                BOOST_TEST((found && std::abs(found->lat - point.lat) < 1e-5 &&
                            std::abs(across) * std::cos(point.lat * pi / 180) < 1e-7),
                           name << " at " << point.lon << ' ' << point.lat);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(the_search_finds_nothing_just_outside_an_outline) {
    for (const char* name : {"moll", "sinu", "eck4", "wintri", "vandg", "igh"}) {
        const ProjectionPtr map = make_projection(name);
        for (const GeoPoint edge : {GeoPoint{180, 0}, {-180, 65}, {30, 90}}) {
            const auto [x, y] = map->forward(edge).value();
            BOOST_TEST(!map->Projection::inverse({x * (1 + 1e-10), y * (1 + 1e-10)}), name);
        }
        BOOST_TEST(!map->Projection::inverse({NAN, 0}));
    }
}

BOOST_AUTO_TEST_SUITE_END()
