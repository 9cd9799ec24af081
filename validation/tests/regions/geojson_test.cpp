#include <algorithm>
#include <array>
#include <boost/test/unit_test.hpp>
#include <string>
#include <vector>

#include "shapes.hpp"
#include "support/error.hpp"
#include "support/random.hpp"

using namespace cartaudit;
using namespace cartaudit::test;

namespace {

const std::string square = "[[0,0],[10,0],[10,10],[0,10],[0,0]]";

void check_area(const std::string& text, double area) {
    BOOST_TEST_CONTEXT(text) {
        BOOST_TEST(plane_area(region_of(text)) == area, boost::test_tools::tolerance(1e-13));
    }
}

void check_refused(const std::string& text, const std::string& words) {
    std::string message = "no error";
    try {
        region_of(text);
    } catch (const InputError& error) {
        message = error.what();
    }
    BOOST_TEST(message.find("region.geojson") != std::string::npos, message);
    BOOST_TEST(message.find(words) != std::string::npos, message << " lacks " << words);
}

std::string collection(const std::string& first, const std::string& second) {
    return R"({"type": "FeatureCollection", "features": [{"type": "Feature", "geometry": )" +
           first + R"(}, {"type": "Feature", "geometry": )" + second + "}]}";
}

}  // namespace

BOOST_AUTO_TEST_SUITE(geojson_test)

BOOST_AUTO_TEST_CASE(a_hole_is_left_out_whichever_way_its_rings_wind) {
    for (const std::string& outer : {square, std::string("[[0,0],[0,10],[10,10],[10,0],[0,0]]")}) {
        for (const char* hole : {",[[2,2],[6,2],[2,6],[2,2]]", ",[[2,2],[2,6],[6,2],[2,2]]"}) {
            const Region region = region_of(polygon(outer + hole));
            BOOST_TEST(plane_area(region) == 92);
            BOOST_TEST(!region.contains({3, 3}));
            BOOST_TEST(region.contains({5, 5}));
        }
    }
}

BOOST_AUTO_TEST_CASE(overlapping_features_count_once) {
    check_area(collection(polygon(square), polygon(square)), 100);
    check_area(collection(polygon(square), polygon("[[10,1],[14,5],[10,9],[6,5],[10,1]]")), 116);
    check_area(
        collection(polygon("[[0,0],[12,0],[6,9],[0,0]]"), polygon("[[0,6],[12,6],[6,-3],[0,6]]")),
        72);
}

BOOST_AUTO_TEST_CASE(an_island_may_stand_in_a_lake) {
    check_area(R"({"type": "MultiPolygon", "coordinates": [[)" + square +
                   ",[[1,1],[9,1],[9,9],[1,9],[1,1]]], [[[4,4,7],[6,4,7],[6,6,7],[4,4,7]]]]}",
               38);
}

BOOST_AUTO_TEST_CASE(points_and_null_geometries_add_nothing) {
    check_area(collection("null", R"({"type": "GeometryCollection", "geometries": [)" +
                                      polygon(square) + R"(, {"type": "Point"}]})"),
               100);
}

BOOST_AUTO_TEST_CASE(an_edge_crosses_the_antimeridian_the_short_way) {
    for (const char* rings : {"[[170,0],[-170,0],[-170,10],[170,10],[170,0]]",
                              "[[-170,0],[170,0],[170,10],[-170,10],[-170,0]]",
                              "[[170,0],[190,0],[190,10],[170,10],[170,0]]",
                              "[[170,0],[180,0],[-180,0],[-170,0],[-170,10],[170,10],[170,0]]"}) {
        const Region region = region_of(polygon(rings));
        BOOST_TEST(plane_area(region) == 200);
        BOOST_TEST((region.contains({-175, 5}) && region.contains({180, 5})));
        BOOST_TEST(!region.contains({0, 5}));
    }
    check_area(polygon("[[170,0],[-170,5],[170,10],[170,0]],"
                       "[[-179,4],[-179,6],[179,6],[179,4],[-179,4]]"),
               96);
}

BOOST_AUTO_TEST_CASE(a_band_may_span_the_world) {
    check_area(polygon("[[-180,-90],[180,-90],[180,90],[-180,90],[-180,-90]]"), 360 * 180);
    check_area(polygon("[[-180,10],[0,10],[180,10],[180,30],[-180,30],[-180,10]]"), 360 * 20);
}

BOOST_AUTO_TEST_CASE(a_ring_round_a_pole_holds_its_smaller_side) {
    for (const char* ring :
         {"[[0,-70],[120,-70],[-120,-70],[0,-70]]", "[[0,-70],[-120,-70],[120,-70],[0,-70]]",
          "[[-180,-70],[-60,-70],[60,-70],[180,-70]]",
          "[[-180,-70],[0,-70],[180,-70],[180,-90],[-180,-90],[-180,-70]]"}) {
        const Region cap = region_of(polygon(ring));
        BOOST_TEST(plane_area(cap) == 360 * 20);
        BOOST_TEST(cap.contains({33, -89}));
    }
}

BOOST_AUTO_TEST_CASE(a_coast_round_a_pole_may_double_back_over_its_start) {
    check_area(polygon("[[0,60],[20,60],[20,70],[-20,70],[-20,80],[100,80],[-140,80],[-140,60],"
                       "[0,60]]"),
               360 * 10 + 160 * 10 + 120 * 10);
}

BOOST_AUTO_TEST_CASE(two_rings_round_a_pole_hold_the_band_between_them) {
    check_area(
        polygon("[[0,-10],[120,-10],[-120,-10],[0,-10]], [[5,60],[125,60],[-115,60],[5,60]]"),
        360 * 70);
}

BOOST_AUTO_TEST_CASE(a_point_is_in_a_union_of_triangles_if_it_is_in_one) {
    Random random(1);
    std::vector<std::array<impl::GeoPoint, 3>> triangles(30);
    std::string parts;
    for (auto& t : triangles) {
        for (auto& corner : t) {
            corner = {random.uniform(150, 210), random.uniform(-30, 30)};
        }
        parts += fmt::format("[[[{0},{1}],[{2},{3}],[{4},{5}],[{0},{1}]]],", t[0].lon, t[0].lat,
                             t[1].lon, t[1].lat, t[2].lon, t[2].lat);
    }
    const Region region =
        region_of(R"({"type": "MultiPolygon", "coordinates": [)" + parts + "[]]}");
    for (int i = 0; i < 5000; ++i) {
        const impl::GeoPoint p{random.uniform(150, 210), random.uniform(-30, 30)};
        const auto left = [&](const impl::GeoPoint& a, const impl::GeoPoint& b) {
            return (b.lon - a.lon) * (p.lat - a.lat) > (b.lat - a.lat) * (p.lon - a.lon);
        };
        const bool expected = std::any_of(triangles.begin(), triangles.end(), [&](const auto& t) {
            return left(t[0], t[1]) == left(t[1], t[2]) && left(t[1], t[2]) == left(t[2], t[0]);
        });
        BOOST_TEST_REQUIRE(region.contains(p) == expected);
    }
}

BOOST_AUTO_TEST_CASE(a_byte_order_mark_and_utf_16_are_read) {
    check_area("\xEF\xBB\xBF" + polygon(square), 100);
    std::string wide = "\xFF\xFE";
    for (const char c : polygon(square)) {
        wide += {c, '\0'};
    }
    check_area(wide, 100);
}

BOOST_AUTO_TEST_CASE(a_ring_that_crosses_itself_is_refused_with_the_place) {
    check_refused(collection("null", polygon("[[0,0],[10,10],[10,0],[0,10],[0,0]]")),
                  "features[1].geometry.coordinates[0]: the ring crosses itself near [5, 5]");
    check_refused(polygon("[[0,0],[5,5],[10,10],[10,0],[5,5],[0,10],[0,0]]"), "crosses itself");
    check_refused(polygon("[[0,0],[9,0],[0,9],[0,0],[9,0],[0,9],[0,0]]"), "crosses itself");
}

BOOST_AUTO_TEST_CASE(a_ring_may_touch_itself) {
    check_area(polygon("[[0,0],[5,5],[10,0],[10,10],[5,5],[0,10],[0,0]]"), 50);
}

BOOST_AUTO_TEST_CASE(malformed_files_are_refused_with_the_cause) {
    check_refused("", "ends too soon");
    check_refused("{\n\"type\": \"Polygon\",\n,}", "geojson:3: this is not JSON");
    check_refused(std::string(100'000, '['), "nested more than");
    check_refused("[1]", "expected a GeoJSON object");
    check_refused(R"({"type": "polygon"})", "did you mean 'Polygon'?");
    check_refused(R"({"type": "Topology"})", "TopoJSON");
    check_refused(R"({"type": "MultiPolygon", "coordinates": 1})", "needs a list");
    check_refused(polygon("[0,0],[1,0],[1,1],[0,0]"), "coordinates[0][0]: expected a position");
    check_refused(polygon("[[0,0],[1,0],[1,1],[0,1]]"), "not closed");
    check_refused(polygon("[[0,0],[1,0],[0,0]]"), "four positions");
    check_refused(polygon("[[0,0],[1,0],[45,120],[0,0]]"), "[0][2]: [45, 120] is not on the globe");
    check_refused(polygon("[[0,0],[1,0],[1,1e999],[0,0]]"), "too large");
    check_refused(polygon(square + ",[[20,0],[30,0],[20,5],[20,0]]"), "a hole lies outside");
    check_refused(polygon("[[0,70],[120,70],[-120,70],[0,71],[120,71],[-120,71],[0,70]]"),
                  "more than once");
}

BOOST_AUTO_TEST_CASE(a_region_with_no_area_is_refused) {
    check_refused(R"({"type": "FeatureCollection", "features": []})", "no polygon");
    check_refused(polygon("[[0,0],[1,1],[2,2],[0,0]]"), "no area");
    check_refused(polygon("[[1,1],[1,1],[1,1],[1,1]]"), "no area");
    check_refused(polygon(square + "," + square), "no area");
}

BOOST_AUTO_TEST_SUITE_END()
