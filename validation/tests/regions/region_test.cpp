#include <boost/test/unit_test.hpp>
#include <cmath>
#include <numbers>

#include "shapes.hpp"
#include "support/error.hpp"

using namespace cartaudit;
using namespace cartaudit::test;

namespace {

double cos_of_length(const impl::PointPair& pair) {
    const auto& [a, b] = pair;
    return sin_degrees(a.lat) * sin_degrees(b.lat) +
           sin_degrees(90 - a.lat) * sin_degrees(90 - b.lat) * sin_degrees(90 - a.lon + b.lon);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(region_test)

BOOST_AUTO_TEST_CASE(a_box_whose_east_is_less_than_its_west_crosses_the_antimeridian) {
    const Region box = Region::box(170, -160, 0, 10);
    BOOST_TEST(plane_area(box) == 300);
    BOOST_TEST((box.contains({-170, 5}) && box.contains({190, 5}) && box.contains({170, 10})));
    BOOST_TEST(!box.contains({0, 5}));
    BOOST_TEST(plane_area(Region::box(0, 360, -90, 90)) == 360 * 180);
    BOOST_TEST(plane_area(Region::box(350, 10, 0, 1)) == 20);
}

BOOST_AUTO_TEST_CASE(a_box_with_no_area_or_off_the_globe_is_refused) {
    BOOST_CHECK_THROW(Region::box(5, 5, 0, 10), InputError);
    BOOST_CHECK_THROW(Region::box(0, 5, 10, 0), InputError);
    BOOST_CHECK_THROW(Region::box(0, 5, 0, 91), InputError);
    BOOST_CHECK_THROW(Region::box(-200, 200, 0, 10), InputError);
    BOOST_CHECK_THROW(Region::box(0, std::nan(""), 0, 10), InputError);
    BOOST_CHECK_THROW(Region::land("10m"), InputError);
}

BOOST_AUTO_TEST_CASE(the_land_holds_the_continents_but_not_antarctica_or_the_seas) {
    for (const char* scale : {"110m", "50m"}) {
        const Region land = Region::land(scale);
        for (const impl::GeoPoint inland : {impl::GeoPoint{77.2, 28.6},
                                            {-100, 40},
                                            {-60, -10},
                                            {134, -24},
                                            {-40, 72},
                                            {179, 67},
                                            {-178, 67}}) {
            BOOST_TEST(land.contains(inland));
        }
        // The Gulf of Guinea, the Caspian, Antarctica, and the seas at the latitudes of Chukotka,
        // Wrangel Island and Fiji, whose coasts cross the antimeridian.
        for (const impl::GeoPoint outside :
             {impl::GeoPoint{0, 0}, {51, 42}, {90, -80}, {0, 67}, {0, 71.2}, {0, -16.5}}) {
            BOOST_TEST(!land.contains(outside));
        }
        // Land is about 29% of the globe, and Antarctica about 2.7%.
        double share = 0;
        for (const impl::Trapezoid& t : land.trapezoids()) {
            share += (sin_degrees(t.north) - sin_degrees(t.south)) / 2 *
                     (t.south_east - t.south_west + t.north_east - t.north_west) / 720;
        }
        BOOST_TEST(std::abs(share - 0.264) < 0.004);
    }
}

BOOST_AUTO_TEST_CASE(the_coastline_is_closed_and_reaches_antarctica) {
    double south = 0;
    for (const auto& ring : coastline()) {
        BOOST_TEST((ring.front().lon == ring.back().lon && ring.front().lat == ring.back().lat));
        for (const impl::GeoPoint& point : ring) {
            south = std::fmin(south, point.lat);
        }
    }
    BOOST_TEST(south < -80);
}

BOOST_AUTO_TEST_CASE(a_grid_has_the_antimeridian_once_and_no_pole) {
    const Region globe = Region::box(-180, 180, -90, 90);
    BOOST_TEST(grid_nodes(globe, 2.5, 0).size() == 144U * 71U);
    BOOST_TEST(grid_nodes(globe, 2.5, 1.25).size() == 144U * 72U);
    BOOST_TEST(grid_nodes(Region::box(170, 180, 0, 5), 5, 0).size() == 6U);
    BOOST_TEST(grid_nodes(Region::box(0, 0.3, 0, 0.3), 0.1, 0).size() == 16U);
    BOOST_CHECK_THROW(grid_nodes(globe, 0.001, 0), InputError);
    BOOST_CHECK_THROW(grid_nodes(globe, 0, 0), InputError);
    BOOST_CHECK_THROW(grid_nodes(Region::box(1, 2, 1, 2), 5, 0), InputError);
}

// Each bound on a mean is four standard errors.
BOOST_AUTO_TEST_CASE(points_are_even_by_area) {
    const Region triangle = region_of(polygon("[[0,0],[90,0],[0,90],[0,0]]"));
    double northern = 0;
    for (const auto& [from, to] : sample_pairs(triangle, 20'000, 0, 1)) {
        northern += (from.lat > 30 ? 1 : 0) + (to.lat > 30 ? 1 : 0);
    }
    // The integral of (π/2 - φ) cos φ is 1 from the equator, and cos 30° - π/6 from 30°.
    BOOST_TEST(std::abs(northern / 40'000 - (std::sqrt(0.75) - std::numbers::pi / 6)) < 0.0095);
}

BOOST_AUTO_TEST_CASE(lengths_are_even_up_to_the_longest_and_ends_are_even_on_the_globe) {
    double length = 0;
    double height_squared = 0;
    for (const impl::PointPair& pair :
         sample_pairs(Region::box(-180, 180, -90, 90), 20'000, 30, 2)) {
        const double angle = std::acos(std::fmin(1, cos_of_length(pair))) * 180 / std::numbers::pi;
        BOOST_TEST_REQUIRE(angle < 30.000001);
        length += angle / 20'000;
        height_squared += std::pow(sin_degrees(pair.to.lat), 2) / 20'000;
    }
    BOOST_TEST(std::abs(length - 15) < 0.25);
    BOOST_TEST(std::abs(height_squared - 1.0 / 3) < 0.0085);
}

BOOST_AUTO_TEST_CASE(a_sample_lies_on_land_and_begins_every_longer_one_of_its_seed) {
    const Region land = Region::land("110m");
    const auto few = sample_pairs(land, 100, 30, 7);
    const auto more = sample_pairs(land, 200, 30, 7);
    for (std::size_t i = 0; i < few.size(); ++i) {
        BOOST_TEST((land.contains(few[i].from) && land.contains(few[i].to)));
        BOOST_TEST(few[i].to.lon == more[i].to.lon);
        BOOST_TEST(std::fmod(few[i].to.lat, 0x1p-24) == 0);
    }
    BOOST_TEST(sample_pairs(land, 2, 30, 8)[0].to.lon != few[0].to.lon);
}

BOOST_AUTO_TEST_CASE(a_sample_that_cannot_be_drawn_is_refused) {
    const Region field = Region::box(0, 0.001, 0, 0.001);
    BOOST_CHECK_THROW(sample_pairs(field, 1000, 30, 1), InputError);
    BOOST_CHECK_THROW(sample_pairs(field, 1, 0, 1), InputError);
    BOOST_CHECK_THROW(sample_pairs(field, 10, -1, 1), InputError);
}

BOOST_AUTO_TEST_SUITE_END()
