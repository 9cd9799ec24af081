#include <boost/test/unit_test.hpp>
#include <cmath>
#include <stdexcept>

#include "fixtures.hpp"

using namespace cartaudit::impl;
using namespace fixtures;

namespace {

MapPoint image_of(const char* name, double radius, const GeoPoint& point) {
    return make_projection(name, {}, Ellipsoid::sphere(radius))->forward(point).value();
}

double map_distance(const MapPoint& a, const MapPoint& b) {
    return std::hypot(a.x - b.x, a.y - b.y);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(projection_test)

BOOST_AUTO_TEST_CASE(mollweide_keeps_its_digits_near_the_pole) {
    BOOST_TEST(std::abs(image_of("moll", 6371000, {180, 89.99999}).x - 594.380506) < 1e-6);
    BOOST_TEST(ulps(make_projection("moll")->tissot({100, 89.99})->area_scale, 1) <= 16);
}

BOOST_AUTO_TEST_CASE(van_der_grinten_has_values_on_and_beside_its_axes) {
    BOOST_TEST(std::abs(image_of("vandg", 6371000, {45, 0.00001}).y - 1.11194927) < 1e-8);
    BOOST_TEST(map_distance(image_of("vandg", 6371000, {0, 45}), {0, 5363026.34}) < 0.005);
    BOOST_TEST(map_distance(image_of("vandg", 6371000, {45, 0}), {5003771.70, 0}) < 0.005);
}

BOOST_AUTO_TEST_CASE(robinson_passes_through_his_table_and_ends_at_his_outline) {
    const MapPoint node = image_of("robin", 1, {180, -55});
    BOOST_TEST(ulps(node.x, 0.8487 * 0.8350 * pi) <= 4);
    BOOST_TEST(ulps(node.y, -1.3523 * 0.6769) <= 4);
    BOOST_TEST(!make_projection("robin", {}, wgs84())->inverse({17100000, 100000}));
}

BOOST_AUTO_TEST_CASE(the_authalic_latitude_comes_back_within_nanometres) {
    const ProjectionPtr cea = make_projection("cea", {}, wgs84());
    BOOST_TEST(ulps(cea->inverse(cea->forward({0, 30}).value())->lat, 30) <= 4);
}

BOOST_AUTO_TEST_CASE(every_map_comes_back_from_its_images) {
    for (const auto& [name, map] : built_in_maps()) {
        double worst = 0;
        for (const GeoPoint& point : scattered_points(300)) {
            const GeoPoint back = map->inverse(map->forward(point).value()).value_or(GeoPoint{});
            worst = std::max(worst, std::hypot(back.lon - point.lon, back.lat - point.lat));
        }
        BOOST_TEST(worst < 1e-10, name << " misses by " << worst);
    }
}

BOOST_AUTO_TEST_CASE(every_point_of_an_outline_has_an_inverse) {
    for (const auto& [name, map] : built_in_maps()) {
        const double lon_0 = map->layout().lon_0;
        std::vector<GeoPoint> edge{{lon_0 + 180, 90 - 1e-11}, {lon_0 - 180, 1e-7 - 90}};
        for (const GeoPoint& point : scattered_points(100, 90)) {
            edge.push_back({lon_0 + std::copysign(180, point.lon), point.lat});
            edge.push_back({point.lon, std::copysign(90, point.lat)});
        }
        for (const GeoPoint& point : edge) {
            if (const auto image = map->forward(point)) {
                const auto back = map->inverse(*image);
                BOOST_TEST((back && std::abs(back->lat - point.lat) < 1e-5),
                           name << " at " << point.lon << ' ' << point.lat);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(what_is_no_point_has_no_result) {
    for (const auto& [name, map] : built_in_maps()) {
        for (const GeoPoint bad : {GeoPoint{0, 90.0000001}, {NAN, 0}, {0, NAN}, {HUGE_VAL, 90}}) {
            BOOST_TEST(!(map->forward(bad) || map->jacobian(bad) || map->tissot(bad) ||
                         map->meridian_derivatives(bad)),
                       name);
        }
        for (const MapPoint bad : {MapPoint{NAN, 0}, {0, HUGE_VAL}, {1e300, 0}, {-1e9, -1e9}}) {
            BOOST_TEST(!map->inverse(bad), name << " at " << bad.x << ' ' << bad.y);
        }
    }
    BOOST_TEST(!make_projection("merc")->forward({0, 90}));
    BOOST_TEST(!make_projection("laea", {{"lat_0", 40}})->forward({180, -40}));
    BOOST_TEST(!make_projection("gyorffy", {{"c5", 2}})->forward({0, 80}));
    BOOST_TEST(!make_projection("gn_sinu", {{"m", 0}, {"n", 2}})->forward({0, 31}));
    BOOST_TEST(!make_projection("igh")->inverse({-40 * pi / 180, 1}));
}

BOOST_AUTO_TEST_CASE(longitudes_wrap_and_each_edge_keeps_its_side) {
    const ProjectionPtr map = make_projection("eqc", {{"lon_0", 10}});
    BOOST_TEST(map->forward({190, 0})->x == pi);
    BOOST_TEST(map->forward({-170, 0})->x == -pi);
    BOOST_TEST(map->forward({280, 0})->x == -pi / 2);
    BOOST_TEST(map->forward({100 + 360 * 0x1p40, 0})->x == pi / 2);
    BOOST_TEST(map->inverse({pi, 0})->lon == -170);
}

BOOST_AUTO_TEST_CASE(derivatives_agree_with_central_differences) {
    constexpr double step = 1e-5;
    for (const auto& [name, map] : built_in_maps()) {
        const double scale = map->layout().surface.a;
        const auto agrees = [&](double derivative, double before, double after) {
            const double slope = (after - before) / (2 * step * pi / 180);
            return std::abs(derivative - slope) < 1e-6 * (scale + std::abs(slope));
        };
        for (const auto& [lon, lat] : scattered_points(25, 85)) {
            const Jacobian j = map->jacobian({lon, lat}).value();
            const MeridianDerivatives d = map->meridian_derivatives({lon, lat}).value();
            const MapPoint west = *map->forward({lon - step, lat});
            const MapPoint east = *map->forward({lon + step, lat});
            const MapPoint south = *map->forward({lon, lat - step});
            const MapPoint north = *map->forward({lon, lat + step});
            const Jacobian below = *map->jacobian({lon, lat - step});
            const Jacobian above = *map->jacobian({lon, lat + step});
            BOOST_TEST((agrees(j.x_lon, west.x, east.x) && agrees(j.y_lon, west.y, east.y) &&
                        agrees(j.x_lat, south.x, north.x) && agrees(j.y_lat, south.y, north.y) &&
                        agrees(d.x_lat, south.x, north.x) && agrees(d.y_lat, south.y, north.y) &&
                        agrees(d.x_lat_lat, below.x_lat, above.x_lat) &&
                        agrees(d.y_lat_lat, below.y_lat, above.y_lat)),
                       name << " at " << lon << ' ' << lat);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_pole_has_the_limits_that_are_finite) {
    const Jacobian sinusoidal = make_projection("sinu")->jacobian({180, -90}).value();
    BOOST_TEST(sinusoidal.x_lon == 0);
    BOOST_TEST(ulps(sinusoidal.x_lat, pi) <= 2);
    BOOST_TEST(ulps(make_projection("sinu")->tissot({180, 90})->h, std::hypot(1, pi)) <= 4);

    const Tissot centre =
        make_projection("laea", {{"lat_0", 90}}, wgs84())->tissot({20, 90}).value();
    BOOST_TEST(ulps(centre.a, 1) <= 8);
    BOOST_TEST(ulps(centre.b, 1) <= 8);

    // With δ = π/2 - θ, Eckert IV has δ² + 2δ³/3 = n c²/2 at the colatitude c, so δ'' = -n/3.
    const auto eckert = make_projection("eck4")->meridian_derivatives({180, 90}).value();
    BOOST_TEST(ulps(eckert.x_lat_lat, -2 * std::sqrt(pi / (4 + pi)) * (2 + pi / 2) / 3) <= 16);
}

BOOST_AUTO_TEST_CASE(a_pole_has_no_limit_that_is_infinite) {
    BOOST_TEST(!make_projection("moll")->jacobian({90, 90}));
    BOOST_TEST(!make_projection("eck6")->tissot({90, 90}));
    // However slowly it grows: here as the colatitude to the power -0.01.
    BOOST_TEST(!make_projection("gyorffy", {{"c3", 1.01}})->jacobian({90, 90}));
}

BOOST_AUTO_TEST_CASE(a_folded_map_has_a_negative_area_scale) {
    const Tissot mirrored = indicatrix({.x_lon = -1, .y_lat = 3}, 60, {});
    BOOST_TEST(mirrored.area_scale == -6);
    BOOST_TEST(mirrored.a == 3);
    BOOST_TEST(mirrored.b == 2);
    BOOST_TEST(ulps(mirrored.angular_distortion, 2 * std::asin(0.2) * 180 / pi) <= 4);
}

BOOST_AUTO_TEST_CASE(layouts_name_their_seams_and_surfaces) {
    const Layout igh = make_projection("igh")->layout();
    BOOST_TEST(igh.lobes.size() == 6U);
    BOOST_TEST(!igh.symmetric);
    BOOST_TEST(igh.lon_seams == (std::vector<double>{-100, -40, -20, 80}));
    // Canters and Crols give 40°44'11.98".
    BOOST_TEST(std::abs(igh.lat_seams.back() * 3600 - (40 * 3600 + 44 * 60 + 11.98)) < 0.005);
    BOOST_TEST(make_projection("robin")->layout().lat_seams.size() == 35U);
    BOOST_TEST(make_projection("ortel")->layout().lon_seams == (std::vector<double>{-90, 90}));
    BOOST_TEST(make_projection("gyorffy")->layout().lat_seams.empty());
    BOOST_TEST(make_projection("gyorffy", {{"c2", 2.5}})->layout().lat_seams.size() == 1U);
    BOOST_TEST(make_projection("moll", {}, wgs84())->layout().surface.e2 == 0);
    BOOST_TEST(make_projection("merc", {}, wgs84())->layout().surface.e2 == wgs84().e2);
}

BOOST_AUTO_TEST_CASE(bad_names_and_parameters_are_refused) {
    BOOST_CHECK_THROW(make_projection("mollweide"), std::invalid_argument);
    BOOST_CHECK_THROW(make_projection(""), std::invalid_argument);
    for (const std::string_view name : projection_names()) {
        BOOST_CHECK_THROW(make_projection(name, {{"zone", 1}}), std::invalid_argument);
    }
    BOOST_CHECK_THROW(make_projection("moll", {{"lon_0", NAN}}), std::invalid_argument);
    BOOST_CHECK_THROW(make_projection("cea", {{"lat_ts", 90}}), std::invalid_argument);
    BOOST_CHECK_THROW(make_projection("mbt", {{"p", 1}}), std::invalid_argument);
    BOOST_CHECK_THROW(make_projection("gn_sinu", {{"m", 1}}), std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()
