#include <stdexcept>

#include "cartaudit/reference/geodesy/areas.hpp"
#include "cartaudit/reference/geodesy/distances.hpp"
#include "cartaudit/reference/geodesy/latitudes.hpp"
#include "cartaudit/reference/quadrature.hpp"
#include "support.hpp"

using namespace cartaudit::reference;
using namespace cartaudit::reference::testing;

BOOST_FIXTURE_TEST_SUITE(reference_geodesy_test, At30Digits)

BOOST_AUTO_TEST_CASE(auxiliary_latitudes_match_snyders_examples) {
    const auto clarke = Ellipsoid::from_eccentricity_squared(Real("6378206.4"), Real("0.00676866"));
    BOOST_TEST(prints_as(degrees(authalic_latitude(radians(40), clarke)), "39.8722878"));
    BOOST_TEST(prints_as(degrees(geocentric_latitude(radians(40), clarke)), "39.8085032"));
    BOOST_TEST(prints_as(degrees(reduced_latitude(radians(40), clarke)), "39.9042229"));
}

BOOST_AUTO_TEST_CASE(grs80_has_its_published_authalic_radius) {
    BOOST_TEST(within(authalic_radius(*Ellipsoid::named("GRS80")), Real("6371007.1810"), 2e-4));
}

BOOST_AUTO_TEST_CASE(arcs_and_areas_are_the_integrals_that_define_them) {
    for (const Ellipsoid& e :
         {*Ellipsoid::named("WGS84"), Ellipsoid::from_axes(5, 1), Ellipsoid{}}) {
        const auto w2 = [&](const Real& phi) { return 1 - e.e2 * pow(sin(phi), 2); };
        const auto radius = [&](const Real& phi) { return e.a * (1 - e.e2) / pow(w2(phi), 1.5); };
        const auto ring = [&](const Real& phi) {
            return 2 * pi() * e.b * e.b * cos(phi) / pow(w2(phi), 2);
        };
        for (const Real& lat : {Real("1e-20"), radians(-50), radians(90)}) {
            BOOST_TEST(agree(meridian_arc(lat, e), integrate(radius, 0, lat, 22).value, 22));
            BOOST_TEST(agree(zone_area(lat, e), integrate(ring, 0, lat, 22).value, 22));
        }
    }
}

BOOST_AUTO_TEST_CASE(inverses_undo_their_functions_to_a_thousand_digits) {
    const Precision high(1020);
    const Ellipsoid e = *Ellipsoid::named("clrk66");
    for (const char* text : {"-90", "-30", "0", "1e-11", "89.9999"}) {
        const Real lat = radians(Real(text));
        BOOST_TEST(agree(inverse_authalic_latitude(authalic_latitude(lat, e), e), lat, 1000));
        BOOST_TEST(agree(inverse_reduced_latitude(reduced_latitude(lat, e), e), lat, 1000));
        BOOST_TEST(agree(inverse_geocentric_latitude(geocentric_latitude(lat, e), e), lat, 1000));
        BOOST_TEST(agree(inverse_meridian_arc(meridian_arc(lat, e), e), lat, 1000));
    }
}

BOOST_AUTO_TEST_CASE(distances_are_exact_at_the_extremes) {
    BOOST_TEST(agree(central_angle(point(-94, -12), point(86, 12)), pi()));
    BOOST_TEST(agree(central_angle(point(-180, 10), point(180, 10)), 0));
    BOOST_TEST(agree(central_angle(point(0, 90), point(70, 90)), 0));
    BOOST_TEST(agree(central_angle(point(0, 45), point(90, 45)), pi() / 3));
    BOOST_TEST(agree(chord(point(0, 45), point(90, 45), 7), 7));
}

BOOST_AUTO_TEST_CASE(impossible_shapes_and_latitudes_are_refused) {
    BOOST_CHECK_THROW(Ellipsoid::from_axes(1, 2), std::invalid_argument);
    BOOST_CHECK_THROW(Ellipsoid::sphere(0), std::invalid_argument);
    BOOST_CHECK_THROW(Ellipsoid::from_eccentricity_squared(1, 2), std::invalid_argument);
    BOOST_CHECK_THROW(Ellipsoid::from_inverse_flattening(1, 1), std::invalid_argument);
    BOOST_CHECK_THROW(zone_area(2, {}), std::domain_error);
    BOOST_CHECK_THROW(inverse_meridian_arc(2, {}), std::domain_error);
    BOOST_TEST(!Ellipsoid::named("wgs84"));
}

BOOST_AUTO_TEST_SUITE_END()
