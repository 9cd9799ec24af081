#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <numbers>
#include <stdexcept>
#include <string>

#include "catalogue/twins.hpp"
#include "report/canvas.hpp"
#include "report/geometry.hpp"
#include "report/map.hpp"

using namespace cartaudit;
using namespace cartaudit::drawing;
using std::numbers::pi;

namespace {

impl::ProjectionPtr projection(const std::string& text) {
    return make_impl(parse_proj_string(text));
}

/// The area inside rings that all turn one way, by the shoelace formula.
double area_inside(const Strokes& rings) {
    double twice = 0;
    for (const Stroke& ring : rings) {
        for (std::size_t i = 2; i < ring.size(); i += 2) {
            twice += 1.0 * ring[i - 2] * ring[i + 1] - 1.0 * ring[i] * ring[i - 1];
        }
    }
    return std::abs(twice) / 2;
}

double longest_edge(const Strokes& strokes) {
    double longest = 0;
    for (const Stroke& s : strokes) {
        for (std::size_t i = 2; i < s.size(); i += 2) {
            longest = std::max(longest, std::hypot(s[i] - s[i - 2], s[i + 1] - s[i - 1]));
        }
    }
    return longest;
}

impl::ProjectionPtr two_lobes() {
    const auto parent = projection("+proj=moll");
    return impl::interrupt(
        {{{-180, -40, -90, 90}, -100, parent}, {{-40, 180, -90, 90}, 30, parent}});
}

}  // namespace

BOOST_AUTO_TEST_SUITE(drawing_test)

BOOST_AUTO_TEST_CASE(an_equal_area_map_gives_sea_and_land_their_areas_however_it_is_cut) {
    for (const auto& map : {projection("+proj=sinu"), projection("+proj=moll +lon_0=150"),
                            projection("+proj=laea +lat_0=40 +lon_0=-100"),
                            projection("+proj=laea +lat_0=90"), two_lobes()}) {
        const Json layers = map_layers(*map, {});
        const double sphere = 4 * pi * std::pow(Canvas(*map).scale(), 2);
        BOOST_TEST(std::abs(area_inside(layers.at("sea")) / sphere - 1) < 0.002);
        // Land is 29% of the Earth.
        BOOST_TEST(std::abs(area_inside(layers.at("land")) / sphere - 0.29) < 0.005);
    }
}

BOOST_AUTO_TEST_CASE(no_stroke_crosses_the_antimeridian_or_an_interruption) {
    for (const auto& map : {projection("+proj=eqc +lon_0=100"), two_lobes()}) {
        const Json layers = map_layers(*map, {.isolines = Isolines::angular});
        for (const char* name : {"coast", "graticule", "outline"}) {
            BOOST_TEST(longest_edge(layers.at(name)) < Canvas::size / 50);
        }
    }
    Strokes parallel;
    const auto map = two_lobes();
    Canvas(*map).add_line({{170, 60}, {350, 60}}, parallel);
    BOOST_TEST(parallel.size() == 3U);
}

BOOST_AUTO_TEST_CASE(an_azimuthal_map_is_outlined_by_its_rim_alone) {
    const auto map = projection("+proj=laea +lat_0=40");
    Canvas canvas(*map);
    const impl::MapPoint centre = *canvas.on_page({0, 40});
    const Strokes outline = canvas.outline();
    BOOST_TEST(!outline.empty());
    double farthest_off = 0;
    for (const Stroke& s : outline) {
        for (std::size_t i = 0; i < s.size(); i += 2) {
            const double radius = std::hypot(s[i] - centre.x, s[i + 1] - centre.y) / canvas.scale();
            farthest_off = std::max(farthest_off, std::abs(radius - 2));
        }
    }
    BOOST_TEST(farthest_off < 0.01);
}

BOOST_AUTO_TEST_CASE(a_conformal_map_has_circles_and_stops_short_of_an_infinite_pole) {
    const auto map = projection("+proj=merc +ellps=WGS84");
    BOOST_TEST(Canvas(*map).pieces().front().north < 89);
    const Json ellipses = map_layers(*map, {.coastlines = false, .tissot = true}).at("ellipses");
    BOOST_TEST(!ellipses.empty());
    for (const Json& ellipse : ellipses) {
        BOOST_TEST(std::abs(ellipse[2].get<double>() + ellipse[5].get<double>()) < 1e-9);
    }
}

BOOST_AUTO_TEST_CASE(ellipses_are_left_out_only_where_the_map_is_torn) {
    const auto count = [](const char* text) {
        const MapOptions options{.coastlines = false, .tissot = true};
        return map_layers(*projection(text), options).at("ellipses").size();
    };
    // Five parallels of twelve places, of which one is on the antimeridian.
    BOOST_TEST(count("+proj=laea +lat_0=90") == 5U * 12);
    BOOST_TEST(count("+proj=moll") == 5U * 11);
}

BOOST_AUTO_TEST_CASE(the_level_set_of_a_cone_is_a_circle) {
    const auto cone = [](const impl::GeoPoint& p) { return -std::hypot(p.lon, p.lat); };
    const auto rings = level_sets(cone, {-90, 90, -90, 90}, 2, {-31}).front();
    BOOST_TEST_REQUIRE(rings.size() == 1U);
    BOOST_TEST(std::ranges::all_of(rings.front(),
                                   [&](const auto& p) { return std::abs(cone(p) + 31) < 0.02; }));
}

BOOST_AUTO_TEST_CASE(a_great_circle_takes_the_short_way) {
    // Between two points of one parallel, tan(top) = tan(lat) / cos(half the longitude).
    const GeoPath path = great_circle({120, 45}, {-120, 45});
    BOOST_TEST(std::abs(path[path.size() / 2].lon - 180) < 1e-9);
    BOOST_TEST(std::abs(path[path.size() / 2].lat - std::atan(2.0) * 180 / pi) < 1e-9);
    BOOST_CHECK_THROW(great_circle({0, 10}, {180, -10}), std::domain_error);
}

BOOST_AUTO_TEST_SUITE_END()
