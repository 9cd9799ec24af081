#include "catalogue/twins.hpp"

#include <boost/test/unit_test.hpp>
#include <cmath>
#include <numbers>

#include "examples.hpp"

using namespace cartaudit;

namespace {

impl::MapPoint image_of(const std::string& text, const impl::GeoPoint& point = {20, 50}) {
    return twins_of(text).impl->forward(point).value();
}

bool refused_for(const std::function<void()>& make, const std::string& cause) {
    try {
        make();
    } catch (const InputError& error) {
        return error.message().find(cause) != std::string::npos;
    }
    return false;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(twins_test)

BOOST_AUTO_TEST_CASE(every_way_to_give_an_ellipsoid_gives_the_same_map) {
    const double y = image_of("cea +a=5 +b=4").y;
    BOOST_TEST(y != image_of("cea +R=5").y);
    for (const char* shape : {"+rf=5", "+f=0.2", "+es=0.36"}) {
        BOOST_TEST(std::abs(image_of(std::string("cea +a=5 ") + shape).y - y) < 1e-14, shape);
    }
    BOOST_TEST(image_of("cea +a=5").y == image_of("cea +R=5").y);
    BOOST_TEST(image_of("cea +datum=WGS84").y == image_of("cea +ellps=WGS84").y);
}

BOOST_AUTO_TEST_CASE(the_usual_web_mercator_string_is_accepted) {
    const std::string usual =
        "+proj=merc +a=6378137 +b=6378137 +lat_ts=0 +lon_0=0 +x_0=0 +y_0=0 +k=1 +units=m "
        "+nadgrids=@null +wktext +no_defs +type=crs";
    BOOST_TEST(std::abs(image_of(usual).y - image_of("webmerc +ellps=WGS84").y) < 1e-8);
}

BOOST_AUTO_TEST_CASE(both_sides_refuse_conflicts_and_values_out_of_range) {
    const reference::Precision precision(30);
    const std::pair<const char*, const char*> cases[] = {
        {"merc +R=1 +ellps=WGS84", "+R and +ellps conflict"},
        {"merc +a=2 +b=1 +rf=2", "+b and +rf conflict"},
        {"merc +lat_ts=30 +k=1", "+lat_ts and +k_0 conflict"},
        {"merc +b=1", "needs +a"},
        {"merc +ellps=wgs84", "did you mean 'WGS84'?"},
        {"merc +R=0", "merc +R=0"},
        {"merc +a=1 +b=2", "merc +a=1 +b=2"},
        {"laea +lat_0=91", "lat_0"},
        {"gn_sinu +m=1", "needs +n"},
        {"interrupted +north=-180,0,180", "from -170 to 190"},
        {"interrupted +north=-170,190", "in turn"},
        {"interrupted +west_cy3=0.01 +split=60", "one of the cuts of +north"},
        {"interrupted +parent=igh", "interrupted already"},
    };
    for (const auto& one : cases) {
        const ProjString projection = parse_proj_string(one.first);
        BOOST_TEST(refused_for([&] { make_impl(projection); }, one.second), one.first);
        BOOST_TEST(refused_for([&] { make_reference(projection); }, one.second), one.first);
    }
}

BOOST_AUTO_TEST_CASE(overrides_replace_numbers_and_are_checked) {
    const ProjString projection = parse_proj_string("canters +parent=deakin +m=1");
    BOOST_TEST(make_impl(projection, {{"m", 2}})->forward({20, 50})->y ==
               image_of("deakin +m=2").y);
    BOOST_TEST(refused_for([&] { make_impl(projection, {{"c1", 2}}); }, "no parameter 'c1'"));
    BOOST_TEST(refused_for([&] { make_impl(projection, {{"parent", 2}}); }, "not a number"));
    BOOST_TEST(refused_for([&] { make_impl(projection, {{"m", std::nan("")}}); }, "finite"));
}

BOOST_AUTO_TEST_CASE(the_five_zones_have_canters_and_crolss_central_meridians) {
    for (const impl::GeoPoint point :
         {impl::GeoPoint{-105, 60}, {60, 60}, {-60, -60}, {25, -60}, {135, -60}}) {
        const double straight = (point.lon - 10) * std::numbers::pi / 180;
        BOOST_TEST(std::abs(image_of("interrupted", point).x - straight) < 1e-14);
    }
}

BOOST_AUTO_TEST_CASE(western_coefficients_hold_only_west_of_the_split) {
    const std::string zonal = "interrupted +cy1=2 +west_cy1=4";
    const double lat = 45 * std::numbers::pi / 180;
    BOOST_TEST(std::abs(image_of(zonal, {-31, -45}).y + 4 * lat) < 1e-14);
    BOOST_TEST(std::abs(image_of(zonal, {-29, 45}).y - 2 * lat) < 1e-14);
    BOOST_TEST(std::abs(image_of(zonal, {-175, 45}).y - 2 * lat) < 1e-14);
}

BOOST_AUTO_TEST_SUITE_END()
