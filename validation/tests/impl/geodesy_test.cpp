#include <boost/test/unit_test.hpp>
#include <cmath>
#include <stdexcept>

#include "cartaudit/impl/geodesy/areas.hpp"
#include "cartaudit/impl/geodesy/distances.hpp"
#include "cartaudit/impl/geodesy/latitudes.hpp"
#include "fixtures.hpp"

using namespace cartaudit::impl;
using fixtures::ulps;
using fixtures::wgs84;

BOOST_AUTO_TEST_SUITE(geodesy_test)

BOOST_AUTO_TEST_CASE(auxiliary_latitudes_are_snyders_at_40_degrees) {
    const Ellipsoid clarke = Ellipsoid::from_eccentricity_squared(6378206.4, 0.00676866);
    BOOST_TEST(std::abs(authalic_latitude(40, clarke) - 39.8722878) < 1e-7);
    BOOST_TEST(std::abs(geocentric_latitude(40, clarke) - 39.8085032) < 1e-7);
    BOOST_TEST(std::abs(reduced_latitude(40, clarke) - 39.9042229) < 1e-7);
}

BOOST_AUTO_TEST_CASE(radius_and_arc_are_the_published_ones) {
    BOOST_TEST(std::abs(authalic_radius(Ellipsoid::named("GRS80").value()) - 6371007.1810) < 2e-4);
    BOOST_TEST(std::abs(meridian_arc(55, wgs84()) - 6097230.31) < 0.005);  // EPSG method 1028
}

BOOST_AUTO_TEST_CASE(a_flat_ellipsoid_has_the_standard_librarys_arc_and_the_textbook_area) {
    // On either side of the change from series to closed forms, and far beyond it.
    for (const double e2 : {0.0159, 0.0161, 0.5, 0.99}) {
        const Ellipsoid flat = Ellipsoid::from_eccentricity_squared(1, e2);
        const long double e = std::sqrt(static_cast<long double>(e2));
        BOOST_TEST(ulps(meridian_arc(90, flat), std::comp_ellint_2(e)) <= 8);
        const long double q = (1 - e * e) * (0.5L / (1 - e * e / 4) + std::atanh(e / 2) / e);
        BOOST_TEST(ulps(zone_area(30, flat), std::numbers::pi_v<long double> * q) <= 8);
    }
}

BOOST_AUTO_TEST_CASE(every_inverse_undoes_its_function) {
    for (const double b : {1.0, 0.9966, 0.992, 0.9, 0.3, 0.01}) {
        const Ellipsoid shape = Ellipsoid::from_axes(1, b);
        for (const double angle : {-90.0, -61.0, 0.0, 1e-11, 3.0, 30.0, 89.0, 90 - 1e-11, 90.0}) {
            BOOST_TEST_CONTEXT("b = " << b << " at " << angle) {
                const auto back = [&](auto there, auto home) {
                    return ulps(home(there(angle, shape), shape), angle);
                };
                BOOST_TEST(back(authalic_latitude, inverse_authalic_latitude) <= 12);
                BOOST_TEST(back(reduced_latitude, inverse_reduced_latitude) <= 8);
                BOOST_TEST(back(geocentric_latitude, inverse_geocentric_latitude) <= 8);
                BOOST_TEST(back(meridian_arc, inverse_meridian_arc) <= 8);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(what_is_no_latitude_gives_no_number) {
    BOOST_TEST(std::isnan(authalic_latitude(90.001, wgs84())));
    BOOST_TEST(std::isnan(reduced_latitude(-91, {})));
    BOOST_TEST(std::isnan(zone_area(HUGE_VAL, wgs84())));
    BOOST_TEST(std::isnan(inverse_meridian_arc(1.1e7, wgs84())));
    BOOST_TEST(std::isnan(central_angle({0, 100}, {0, 0})));
}

BOOST_AUTO_TEST_CASE(antipodes_are_half_a_turn_apart) {
    BOOST_TEST(central_angle({.lon = -94, .lat = -12}, {.lon = 86, .lat = 12}) == 180.0);
    BOOST_TEST(great_circle_distance({-94, -12}, {86, 12}, 1) == fixtures::pi);
    BOOST_TEST(chord({-94, -12}, {86, 12}, 3) == 6.0);
    BOOST_TEST(haversine({-94, -12}, {86, 12}) == 1.0);
}

BOOST_AUTO_TEST_CASE(tiny_separations_keep_their_digits) {
    constexpr double step = 0x1p-40;
    BOOST_TEST(ulps(central_angle({180 - step, 0}, {-180 + step, 0}), 2 * step) <= 4);
    BOOST_TEST(ulps(central_angle({10, 90 - step}, {-170, 90 - step}), 2 * step) <= 4);
    BOOST_TEST(ulps(central_angle({5, 60}, {5 + step, 60}), step / 2) <= 4);
}

BOOST_AUTO_TEST_CASE(an_ellipsoid_must_be_oblate_and_finite) {
    BOOST_CHECK_THROW(Ellipsoid::from_axes(1, 2), std::invalid_argument);
    BOOST_CHECK_THROW(Ellipsoid::from_axes(-1, -1), std::invalid_argument);
    BOOST_CHECK_THROW(Ellipsoid::sphere(0), std::invalid_argument);
    BOOST_CHECK_THROW(Ellipsoid::sphere(HUGE_VAL), std::invalid_argument);
    BOOST_CHECK_THROW(Ellipsoid::from_inverse_flattening(1, 0.5), std::invalid_argument);
    BOOST_CHECK_THROW(Ellipsoid::from_eccentricity_squared(1, 1), std::invalid_argument);
    BOOST_CHECK_THROW(Ellipsoid::from_eccentricity_squared(1, -0.1), std::invalid_argument);
    BOOST_TEST(!Ellipsoid::named("wgs84"));
}

BOOST_AUTO_TEST_SUITE_END()
