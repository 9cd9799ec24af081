#include <string>

#include "support.hpp"

using namespace cartaudit::reference;
using namespace cartaudit::reference::testing;

BOOST_FIXTURE_TEST_SUITE(reference_formulas_test, At30Digits)

namespace {

void check_printed(const ProjectionPtr& map, const GeoPoint& at, const std::string& x,
                   const std::string& y) {
    const MapPoint image = map->forward(at).value();
    BOOST_TEST(prints_as(image.x, x));
    BOOST_TEST(prints_as(image.y, y));
}

void check_image(const ProjectionPtr& map, const GeoPoint& at, const MapPoint& expected) {
    const MapPoint image = map->forward(at).value();
    BOOST_TEST(agree(image.x, expected.x, 22));
    BOOST_TEST(agree(image.y, expected.y, 22));
}

}  // namespace

BOOST_AUTO_TEST_CASE(spherical_maps_match_snyders_examples) {
    const Parameters centre{{"lon_0", -90}};
    check_printed(make_projection("sinu", centre), point(-75, -50), "0.1682814", "-0.8726646");
    check_printed(make_projection("moll", centre), point(-75, -50), "0.1788845", "-0.9208758");
    check_printed(make_projection("eck4", centre), point(-75, -50), "0.1875270", "-0.9519210");
    check_printed(make_projection("eck6", centre), point(-75, -50), "0.1693623", "-0.9570223");
    check_printed(make_projection("merc", {{"lon_0", -180}}), point(-75, 35), "1.8325957",
                  "0.6528366");
    check_printed(make_projection("cea", {{"lon_0", -75}, {"lat_ts", 30}}), point(80, 35),
                  "2.3428242", "0.6623090");
    check_printed(make_projection("laea", {{"lon_0", -100}, {"lat_0", 40}}, Ellipsoid::sphere(3)),
                  point(100, -20), "-4.2339303", "4.0257775");
    check_printed(make_projection("vandg", {{"lon_0", -85}}), point(-160, -50), "-1.1954154",
                  "-0.9960733");
}

BOOST_AUTO_TEST_CASE(ellipsoidal_maps_match_snyder_and_epsg) {
    const auto clarke = Ellipsoid::from_eccentricity_squared(Real("6378206.4"), Real("0.00676866"));
    const Ellipsoid wgs84 = *Ellipsoid::named("WGS84");
    // Snyder's 4139145.6 is cut off, not rounded: PROJ too gives 4139145.655.
    check_printed(make_projection("merc", {{"lon_0", -180}}, clarke), point(-75, 35), "11688673.7",
                  "4139145.655");
    check_printed(make_projection("cea", {{"lon_0", -75}, {"lat_ts", 5}}, clarke), point(-78, 5),
                  "-332699.8", "554248.5");
    check_printed(make_projection("laea", {{"lon_0", -100}, {"lat_0", 40}}, clarke),
                  point(-110, 30), "-965932.1", "-1056814.9");
    check_printed(
        make_projection("laea", {{"lon_0", -100}, {"lat_0", 90}}, *Ellipsoid::named("intl")),
        point(5, 80), "1077459.7", "288704.5");
    check_printed(
        make_projection("laea", {{"lon_0", 10}, {"lat_0", 52}, {"x_0", 4321000}, {"y_0", 3210000}},
                        *Ellipsoid::named("GRS80")),
        point(5, 50), "3962799.45", "2999718.85");
    check_printed(make_projection("eqc", {}, wgs84), point(10, 55), "1113194.91", "6097230.31");
    const GeoPoint redlands{-radians(117 + Real("708.349") / 3600),
                            radians(34 + Real("207.169") / 3600)};
    check_printed(make_projection("eqearth", {{"lon_0", -90}}, wgs84), redlands, "-2390749.04",
                  "4242849.76");
}

BOOST_AUTO_TEST_CASE(delhi_lies_where_deakin_puts_it) {
    const auto map =
        make_projection("deakin", {{"m", 1 / Real("0.58")}}, Ellipsoid::sphere(Real("31.855")));
    check_printed(map, {radians(77 + Real(17) / 60), radians(28 + Real(38) / 60)}, "33.90",
                  "18.30");
}

BOOST_AUTO_TEST_CASE(rearranged_formulas_equal_their_textbook_forms) {
    const auto sq = [](const Real& v) { return v * v; };
    for (const GeoPoint& at : {point(3, 2), point(70, 50), point(89, 89), point(170, 20)}) {
        const Real& lambda = at.lon;
        const Real& phi = at.lat;

        const Real theta = asin(2 * phi / pi());
        const Real A = (pi() / lambda - lambda / pi()) / 2;
        const Real G = cos(theta) / (sin(theta) + cos(theta) - 1);
        const Real P = G * (2 / sin(theta) - 1);
        const Real Q = sq(A) + G;
        const Real sum = sq(P) + sq(A);
        check_image(
            make_projection("vandg"), at,
            {pi() * (A * (G - sq(P)) + sqrt(sq(A * (G - sq(P))) - sum * (sq(G) - sq(P)))) / sum,
             pi() * (P * Q - A * sqrt((sq(A) + 1) * sum - sq(Q))) / sum});

        const Real F = (sq(pi()) / (4 * lambda) + lambda) / 2;
        const Real radius = lambda <= pi() / 2 ? F : pi() / 2;
        check_image(make_projection("ortel"), at,
                    {lambda - radius + sqrt(sq(radius) - sq(phi)), phi});

        const Real alpha = acos(cos(phi) * cos(lambda / 2));
        check_image(
            make_projection("aitoff"), at,
            {2 * cos(phi) * sin(lambda / 2) * alpha / sin(alpha), sin(phi) * alpha / sin(alpha)});

        const Real c[]{0.75, 2.25, 3.5, 0.002, 1.02, -0.005, 0.0001};
        Parameters coefficients;
        for (int i = 0; i < 7; ++i) {
            coefficients["c" + std::to_string(i + 1)] = c[i];
        }
        const Real t = sq(2 / pi()) * pow(phi, 3);
        const Real psi =
            c[4] * phi + (1 - c[4]) * t + (c[5] * sq(lambda) + c[6] * pow(lambda, 4)) * (phi - t);
        check_image(
            make_projection("gyorffy", coefficients), at,
            {c[0] * pow(1 - pow(2 * psi / pi(), c[1]), 1 / c[2]) * (lambda + c[3] * pow(lambda, 3)),
             psi});
    }
}

BOOST_AUTO_TEST_CASE(mollweide_solves_its_equation_at_every_latitude_and_precision) {
    for (const int digits : {20, 38, 39, 60}) {
        const Precision working(digits);
        const ProjectionPtr map = make_projection("moll");
        for (int degree = 1; degree < 88; ++degree) {
            const Real theta = radians(degree);
            const MapPoint image =
                map->forward({pi(), asin((2 * theta + sin(2 * theta)) / pi())}).value();
            BOOST_TEST(agree(image.y, sqrt(Real(2)) * sin(theta), digits - 3));
        }
    }
}

BOOST_AUTO_TEST_CASE(robinson_passes_through_his_table_and_is_straight_at_the_pole) {
    const ProjectionPtr map = make_projection("robin");
    check_image(map, point(-180, -60),
                {-pi() * Real("0.8487") * Real("0.7986"), -Real("1.3523") * Real("0.7346")});
    BOOST_TEST(within(map->meridian_derivatives(point(180, 90))->y_lat_lat, 0, 1e-25));
    for (const char* node : {"0", "5", "85"}) {
        const Real lat = radians(Real(node));
        const auto below = map->meridian_derivatives({1, lat - 1e-20}).value();
        const auto above = map->meridian_derivatives({1, lat + 1e-20}).value();
        BOOST_TEST(within(below.x_lat, above.x_lat, 1e-17));
        BOOST_TEST(within(below.y_lat, above.y_lat, 1e-17));
        BOOST_TEST(within(below.x_lat_lat, above.x_lat_lat, 1e-17));
        BOOST_TEST(within(below.y_lat_lat, above.y_lat_lat, 1e-17));
    }
}

BOOST_AUTO_TEST_CASE(the_general_form_has_the_ratios_of_deakins_equations_3_and_4) {
    const auto map = make_projection("mbt", {{"p", 3}, {"m", 2}, {"axes_ratio", Real("0.6")}});
    const Real equator = map->forward(point(180, 0))->x;
    BOOST_TEST(agree(map->forward(point(0, 90))->y / equator, Real("0.6")));
    BOOST_TEST(agree(map->forward(point(180, 90))->x / equator, Real(2) / 3));
}

BOOST_AUTO_TEST_CASE(goodes_two_parts_meet_without_a_step) {
    const ProjectionPtr map = make_projection("goode");
    const Real junction = map->layout().lat_seams.back();
    BOOST_TEST(prints_as(degrees(junction) * 60 - 40 * 60, "44.2"));
    check_image(map, {pi(), junction + 1e-24}, {pi() * cos(junction), junction});
}

BOOST_AUTO_TEST_CASE(a_point_on_baranyis_seam_takes_the_first_branch) {
    const ProjectionPtr map = make_projection("baranyi4");
    const Real seam("1.36258");
    const Real on_seam = map->forward({1, seam + 1e-30})->x;
    BOOST_TEST(agree(on_seam, map->forward({1, seam - 1e-24})->x, 20));
    BOOST_TEST(!agree(on_seam, map->forward({1, seam + 1e-24})->x, 10));
}

BOOST_AUTO_TEST_SUITE_END()
