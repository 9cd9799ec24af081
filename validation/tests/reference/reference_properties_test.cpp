#include <memory>
#include <stdexcept>
#include <vector>

#include "support.hpp"

using namespace cartaudit::reference;
using namespace cartaudit::reference::testing;

BOOST_FIXTURE_TEST_SUITE(reference_properties_test, At30Digits)

namespace {

std::vector<GeoPoint> scattered_points() {
    return {point(17, 3), point(-123, 48), point(171, -83), point("-1e-11", "1e-11"),
            point("66", "89.9999")};
}

}  // namespace

BOOST_AUTO_TEST_CASE(every_inverse_undoes_its_projection_up_to_the_outline) {
    std::vector<GeoPoint> points = scattered_points();
    points.insert(points.end(),
                  {point(180, 20), point(-180, -88), point(0, 0), point(50, 0), point(0, 70)});
    for (const std::string_view name : projection_names()) {
        BOOST_TEST_CONTEXT(name) {
            const ProjectionPtr map = typical(name);
            for (const GeoPoint& at : points) {
                const GeoPoint back = map->inverse(map->forward(at).value()).value();
                BOOST_TEST(within(sin((back.lon - at.lon) / 2), 0, 1e-18));
                BOOST_TEST(agree(back.lat, at.lat, 18));
            }
            BOOST_TEST(!map->inverse({7, 0.5}));
            BOOST_TEST(!map->forward(point(0, 91)));
        }
    }
}

// The reference takes no differences, but at 90 digits they are an independent check.
BOOST_AUTO_TEST_CASE(every_derivative_is_the_limit_of_differences) {
    const Precision high(90);
    const Real h("1e-28");
    for (const std::string_view name : projection_names()) {
        const ProjectionPtr map = name == "gn_sinu"
                                      ? typical(name)
                                      : make_projection(name, {}, Ellipsoid::from_axes(1, 0.875));
        for (const GeoPoint& at : {point(2, 3), point(-123, 48), point(71, -89)}) {
            BOOST_TEST_CONTEXT(name << " at " << degrees(at.lat)) {
                const auto near = [&](int east, int north) {
                    return map->forward({at.lon + east * h, at.lat + north * h}).value();
                };
                const Jacobian d = map->jacobian(at).value();
                const MeridianDerivatives m = map->meridian_derivatives(at).value();
                const MapPoint north = near(0, 1);
                const MapPoint south = near(0, -1);
                BOOST_TEST(within(d.x_lon, (near(1, 0).x - near(-1, 0).x) / (2 * h), 1e-40));
                BOOST_TEST(within(d.y_lon, (near(1, 0).y - near(-1, 0).y) / (2 * h), 1e-40));
                BOOST_TEST(within(d.x_lat, (north.x - south.x) / (2 * h), 1e-40));
                BOOST_TEST(within(d.y_lat, (north.y - south.y) / (2 * h), 1e-40));
                BOOST_TEST(
                    within(m.x_lat_lat, (north.x - 2 * near(0, 0).x + south.x) / (h * h), 1e-25));
                BOOST_TEST(
                    within(m.y_lat_lat, (north.y - 2 * near(0, 0).y + south.y) / (h * h), 1e-25));
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(equal_area_maps_keep_areas_to_a_thousand_digits_beside_the_pole) {
    const Precision high(1020);
    for (const char* name : {"cea", "laea", "sinu", "deakin", "eck6", "mbtfps", "mbt", "moll",
                             "goode", "igh", "eck4", "eqearth"}) {
        const ProjectionPtr map = make_projection(name, {}, *Ellipsoid::named("WGS84"));
        for (const GeoPoint& at : scattered_points()) {
            BOOST_TEST_CONTEXT(name) {
                BOOST_TEST(agree(map->tissot(at)->area_scale, 1, 1000));
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(mercator_is_conformal_on_the_ellipsoid) {
    const ProjectionPtr map = make_projection("merc", {{"lat_ts", 42}}, *Ellipsoid::named("WGS84"));
    for (const GeoPoint& at : scattered_points()) {
        BOOST_TEST(agree(map->tissot(at)->a, map->tissot(at)->b));
    }
    BOOST_TEST(agree(map->tissot(point(5, -42))->k, 1));
}

BOOST_AUTO_TEST_CASE(poles_give_exact_limits_or_nothing) {
    const GeoPoint pole = point(90, 90);
    for (const char* name : {"sinu", "moll", "aitoff", "vandg", "apian2", "ortel", "gyorffy"}) {
        BOOST_TEST(make_projection(name)->forward(pole)->x == 0);
    }
    BOOST_TEST(agree(make_projection("moll")->forward(pole)->y, sqrt(Real(2))));
    BOOST_TEST(agree(make_projection("sinu")->tissot(pole)->h, sqrt(1 + pi() * pi() / 4)));
    BOOST_TEST(agree(make_projection("sinu")->tissot(pole)->k, 1));
    BOOST_TEST(agree(make_projection("laea")->tissot(pole)->a, sqrt(Real(2))));
    BOOST_TEST(agree(make_projection("cea")->jacobian(pole)->y_lat, 0));
    // Near the pole of Eckert IV, (π/2 - θ)² = (1 + π/4)(π/2 - φ)².
    BOOST_TEST(agree(make_projection("eck4")->jacobian(pole)->x_lat, -sqrt(pi()) / 2));
    const auto polar = make_projection("laea", {{"lat_0", 90}}, *Ellipsoid::named("GRS80"));
    BOOST_TEST(agree(polar->tissot(pole)->b, 1));
    BOOST_TEST(!polar->forward(point(0, -90)));
    BOOST_TEST(!make_projection("merc")->forward(pole));
    BOOST_TEST(!make_projection("moll")->jacobian(pole));
    BOOST_TEST(!make_projection("eqc")->tissot(pole));
    BOOST_TEST(make_projection("baranyi4")->tissot(pole).value().k == 0);
    const auto unseen = place(std::make_shared<Opaque>(make_projection("sinu")), 2, 0, {});
    BOOST_TEST(!unseen->tissot(pole));
    BOOST_TEST(unseen->jacobian(pole).value().x_lon == 0);
}

BOOST_AUTO_TEST_CASE(each_edge_keeps_its_own_side) {
    for (int lon_0 = -177; lon_0 < 180; lon_0 += 7) {
        const ProjectionPtr map = make_projection("eqc", {{"lon_0", lon_0}});
        BOOST_TEST(map->forward(point(lon_0 + 180, 0))->x == pi());
        BOOST_TEST(map->forward(point(lon_0 - 180, 0))->x == -pi());
        BOOST_TEST(map->forward(point(lon_0 + 360, 0))->x == 0);
        BOOST_TEST(agree(map->forward(point(lon_0 + 190, 0))->x, radians(-170)));
    }
}

BOOST_AUTO_TEST_CASE(unknown_and_impossible_parameters_are_refused) {
    BOOST_CHECK_THROW(make_projection("mol"), std::invalid_argument);
    BOOST_CHECK_THROW(make_projection("moll", {{"lat_0", 0}}), std::invalid_argument);
    BOOST_CHECK_THROW(make_projection("cea", {{"lat_ts", 90}}), std::invalid_argument);
    BOOST_CHECK_THROW(make_projection("laea", {{"lat_0", 91}}), std::invalid_argument);
    BOOST_CHECK_THROW(make_projection("mbt", {{"p", 1}}), std::invalid_argument);
    BOOST_CHECK_THROW(make_projection("gn_sinu", {{"m", 1}}), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(a_formula_that_ends_short_of_the_pole_has_no_image_beyond) {
    const ProjectionPtr steep = make_projection("gn_sinu", {{"m", 0}, {"n", 2}});
    BOOST_TEST(!steep->forward(point(0, 31)));
    BOOST_TEST(agree(steep->inverse(*steep->forward(point(10, 29)))->lat, radians(29)));
    BOOST_TEST(!steep->inverse({0, 1.2}));
    BOOST_TEST(!make_projection("gyorffy", {{"c3", 1}, {"c5", 3}})->forward(point(10, 60)));
}

BOOST_AUTO_TEST_CASE(transformations_keep_areas_and_are_undone) {
    const std::vector<Real> c{1.125, 0.0625, -0.03125, 0, 0.0078125};
    const ProjectionPtr map = transform_x(transform_y(make_projection("moll"), c), c);
    BOOST_TEST(!map->layout().symmetric);
    BOOST_TEST(transform_y(make_projection("moll"), {1, 0, 1})->layout().symmetric);
    BOOST_TEST(!transform_y(make_projection("moll", {{"y_0", 1}}), {1, 0, 1})->layout().symmetric);
    for (const GeoPoint& at : {point(17, 3), point(-180, 48), point(171, -83)}) {
        BOOST_TEST(agree(map->tissot(at)->area_scale, 1));
        BOOST_TEST(agree(map->inverse(*map->forward(at)).value().lon, at.lon, 22));
    }
    BOOST_TEST(agree(transform_y(make_projection("eqc"), {1, 0, 1})->forward({1, 1})->x, 0.25));
    BOOST_TEST(!transform_y(make_projection("eqc"), {1, 0, -1})->forward({1, 1}));
}

BOOST_AUTO_TEST_CASE(lobes_of_unlike_scales_leave_the_equator_unbroken) {
    const ProjectionPtr wide = make_projection("sinu");
    const ProjectionPtr narrow = transform_y(wide, {2});
    const auto zone = [](int west, int east, int north, int lon_0, const ProjectionPtr& parent) {
        return Zone{{radians(west), radians(east), radians(north - 90), radians(north)},
                    radians(lon_0),
                    parent};
    };
    const ProjectionPtr map = interrupt(
        {zone(-180, -30, 90, -105, narrow), zone(-30, 180, 90, 60, wide),
         zone(60, 180, 0, 135, wide), zone(-180, -30, 0, -60, narrow), zone(-30, 60, 0, 25, wide)});
    for (const char* side : {"1e-20", "-1e-20"}) {
        BOOST_TEST(within(map->forward(point("0", side))->x, 0, 1e-28));
        BOOST_TEST(agree(map->forward(point("-90", side))->x, radians(-60)));
        BOOST_TEST(agree(map->forward(point("100", side))->x, radians(100)));
    }
    BOOST_TEST(lobe_of(*map, point(60, -10)).value() == 2U);
    BOOST_TEST(!map->inverse({radians(60), -1}));
    BOOST_CHECK_THROW(interrupt({zone(0, 20, 90, 0, wide), zone(10, 30, 90, 0, wide)}),
                      std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(the_default_inverse_needs_only_the_public_interface) {
    for (const char* name : {"moll", "vandg", "eck4", "aitoff", "merc", "ortel", "cea"}) {
        const Opaque map(make_projection(name));
        for (const GeoPoint& at : {point(0, 0), point(180, 0), point(-180, 75), point(0, -30),
                                   point("1e-40", "20"), point("140", "-89.99")}) {
            BOOST_TEST_CONTEXT(name << " at " << degrees(at.lon) << ' ' << degrees(at.lat)) {
                const std::optional<GeoPoint> back = map.inverse(*map.forward(at));
                BOOST_REQUIRE(back);
                BOOST_TEST(agree(back->lon, at.lon, 20));
                BOOST_TEST(agree(back->lat, at.lat, 20));
            }
        }
        const MapPoint edge = *map.forward(point(180, 40));
        BOOST_TEST(!map.inverse({edge.x + 1e-20, edge.y}));
    }
}

BOOST_AUTO_TEST_SUITE_END()
