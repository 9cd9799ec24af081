#include <boost/test/unit_test.hpp>
#include <cmath>
#include <stdexcept>

#include "fixtures.hpp"

using namespace cartaudit::impl;
using namespace fixtures;

namespace {

ProjectionPtr twice_transformed() {
    return transform_y(transform_x(make_projection("sinu"), {0.9, 0.01, 0.004}),
                       {1.1, -0.02, -0.03});
}

/// PROJ's igh, from its parts.
ProjectionPtr six_lobes() {
    const ProjectionPtr goode = make_projection("goode");
    return interrupt({{{-180, -40, 0, 90}, -100, goode},
                      {{-40, 180, 0, 90}, 30, goode},
                      {{-180, -100, -90, 0}, -160, goode},
                      {{-100, -20, -90, 0}, -60, goode},
                      {{-20, 80, -90, 0}, 20, goode},
                      {{80, 180, -90, 0}, 140, goode}});
}

}  // namespace

BOOST_AUTO_TEST_SUITE(composition_test)

BOOST_AUTO_TEST_CASE(a_transformation_is_its_formula) {
    // The plate carrée has x = y = 1 at one radian, where f = 2.75 and f' = 3.75.
    const GeoPoint one{180 / pi, 180 / pi};
    const MapPoint across =
        transform_x(make_projection("eqc"), {2, 0.5, 0.25})->forward(one).value();
    const MapPoint upward =
        transform_y(make_projection("eqc"), {2, 0.5, 0.25})->forward(one).value();
    BOOST_TEST((ulps(across.x, 2.75) <= 2 && ulps(across.y, 1 / 3.75) <= 2));
    BOOST_TEST((ulps(upward.y, 2.75) <= 2 && ulps(upward.x, 1 / 3.75) <= 2));
}

BOOST_AUTO_TEST_CASE(transformations_keep_areas_and_differentiate_twice) {
    const ProjectionPtr map = twice_transformed();
    for (const auto& [lon, lat] : scattered_points(50)) {
        BOOST_TEST(std::abs(map->tissot({lon, lat})->area_scale - 1) < 1e-13);
        const MeridianDerivatives exact = map->meridian_derivatives({lon, lat}).value();
        const Jacobian below = map->jacobian({lon, lat - 1e-4}).value();
        const Jacobian above = map->jacobian({lon, lat + 1e-4}).value();
        BOOST_TEST(std::abs((above.x_lat - below.x_lat) * 9e5 / pi - exact.x_lat_lat) < 1e-7);
        BOOST_TEST(std::abs((above.y_lat - below.y_lat) * 9e5 / pi - exact.y_lat_lat) < 1e-7);
    }
}

BOOST_AUTO_TEST_CASE(only_an_odd_polynomial_keeps_symmetry) {
    BOOST_TEST(transform_x(make_projection("moll"), {1, 0, 0.01})->layout().symmetric);
    BOOST_TEST(!transform_y(make_projection("moll"), {1, 0.01})->layout().symmetric);
    BOOST_TEST(
        !transform_x(make_projection("moll", {{"x_0", 1}}), {1, 0, 0.01})->layout().symmetric);
}

BOOST_AUTO_TEST_CASE(beyond_a_fold_there_is_no_image) {
    // f' = 1 - x² changes sign at one radian, where f = 2/3.
    const ProjectionPtr map = transform_x(make_projection("eqc"), {1, 0, -1.0 / 3});
    BOOST_TEST(map->forward({57, 10}).has_value());
    BOOST_TEST(!map->forward({58, 10}));
    BOOST_TEST(map->inverse({0.66, 0}).has_value());
    BOOST_TEST(!map->inverse({0.67, 0}));
}

BOOST_AUTO_TEST_CASE(compositions_come_back_from_their_images_and_outlines) {
    for (const ProjectionPtr& unit : {twice_transformed(), six_lobes()}) {
        const ProjectionPtr map = place(unit, 6371000, 10, {5e5, 1e7});
        for (const GeoPoint& inner : scattered_points(100)) {
            for (const double lon : {inner.lon, -170.0, -30.0}) {
                const auto back = map->inverse(map->forward({lon, inner.lat}).value());
                BOOST_TEST((back && std::hypot(back->lon - lon, back->lat - inner.lat) < 1e-9),
                           "at " << lon << ' ' << inner.lat);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(interrupting_and_placing_goode_gives_igh) {
    const ProjectionPtr made = place(six_lobes(), 2, 25, {3, -4});
    const ProjectionPtr built_in =
        make_projection("igh", {{"lon_0", 25}, {"x_0", 3}, {"y_0", -4}}, Ellipsoid::sphere(2));
    BOOST_TEST(made->layout().lon_seams == built_in->layout().lon_seams);
    BOOST_TEST(made->layout().lat_seams == built_in->layout().lat_seams);
    for (const GeoPoint& point : scattered_points(200)) {
        const MapPoint a = made->forward(point).value();
        const MapPoint b = built_in->forward(point).value();
        BOOST_TEST(std::hypot(a.x - b.x, a.y - b.y) < 1e-14);
        BOOST_TEST(made->jacobian(point)->x_lat == built_in->jacobian(point)->x_lat,
                   boost::test_tools::tolerance(1e-11));
    }
}

BOOST_AUTO_TEST_CASE(zones_of_different_scales_join_on_the_equator) {
    const ProjectionPtr sinu = make_projection("sinu");
    const ProjectionPtr map = interrupt(
        {{{90, 180, -90, 90}, 120, transform_x(sinu, {2})}, {{-90, 90, -90, 90}, 30, sinu}});
    BOOST_TEST(map->forward({0, 0})->x == 0);
    BOOST_TEST(ulps(map->forward({180, 0})->x, 1.5 * pi) <= 4);
    BOOST_TEST(lobe_of(*map, {90, 10}).value() == 0U);
    BOOST_TEST(lobe_of(*map, {360, 10}).value() == 1U);
    BOOST_TEST(!lobe_of(*map, {-100, 10}));
    BOOST_TEST(!map->forward({-100, 10}));
}

BOOST_AUTO_TEST_CASE(bad_compositions_are_refused) {
    const ProjectionPtr sinu = make_projection("sinu");
    BOOST_CHECK_THROW(transform_x(sinu, {}), std::invalid_argument);
    BOOST_CHECK_THROW(transform_y(sinu, {0, 1}), std::invalid_argument);
    BOOST_CHECK_THROW(place(sinu, -1, 0, {}), std::invalid_argument);
    BOOST_CHECK_THROW(interrupt({}), std::invalid_argument);
    BOOST_CHECK_THROW(interrupt({{{-180, 10, -90, 90}, 0, sinu}, {{0, 180, -90, 90}, 0, sinu}}),
                      std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()
