// The double side's measures against the reference's.
#include <array>
#include <boost/test/unit_test.hpp>
#include <vector>

#include "cartaudit/impl/distortion/outline.hpp"
#include "cartaudit/reference/distortion/finite_distance.hpp"
#include "cartaudit/reference/distortion/measures.hpp"
#include "cartaudit/reference/distortion/outline.hpp"
#include "catalogue/twins.hpp"
#include "regions/region.hpp"

using namespace cartaudit;
using reference::radians;

namespace {

struct AtThirtyDigits {
    reference::Precision precision{30};
};

Twins twins_of(const char* text) {
    return make_twins(parse_proj_string(text));
}
double as_double(const reference::Real& value) {
    return static_cast<double>(value);
}
reference::GeoPoint exactly(const impl::GeoPoint& p) {
    return {radians(p.lon), radians(p.lat)};
}

constexpr const char* pointed_polar =
    "+proj=gyorffy +c1=0.75 +c2=2.3 +c3=3.1 +c4=0.003 +c5=0.95 +c6=-0.002 +c7=0.0004";

}  // namespace

BOOST_FIXTURE_TEST_SUITE(measure_twins_test, AtThirtyDigits, *boost::unit_test::tolerance(3e-13))

BOOST_AUTO_TEST_CASE(integrals_agree_across_seams_and_on_the_ellipsoid) {
    for (const char* text : {pointed_polar, "+proj=ortel +lon_0=20", "+proj=sinu +ellps=WGS84"}) {
        BOOST_TEST_CONTEXT(text) {
            const Twins map = twins_of(text);
            BOOST_TEST(impl::airy_kavrayskiy(*map.impl, 85) ==
                       as_double(reference::airy_kavrayskiy(*map.reference(), radians(85), 14)));
            BOOST_TEST(impl::airy_z(*map.impl, 40) ==
                       as_double(reference::airy_z(*map.reference(), radians(40), 14)));
            BOOST_TEST(impl::airy_kavrayskiy_simpson(*map.impl, 85, 5) ==
                       as_double(reference::airy_kavrayskiy_simpson(*map.reference(), radians(85),
                                                                    radians(5))));
        }
    }
}

BOOST_AUTO_TEST_CASE(means_agree_over_a_trapezoid_that_spans_two_lobes) {
    const Twins map = twins_of("+proj=igh");
    const std::array piece{impl::Trapezoid{30, 50, -60, -45, -50, -20}};
    const std::array twin{reference::Trapezoid{radians(30), radians(50), radians(-60), radians(-45),
                                               radians(-50), radians(-20)}};
    BOOST_TEST(impl::mean_distortion(*map.impl, impl::Measure::jordan_kavrayskiy, piece) ==
               as_double(reference::mean_distortion(
                   *map.reference(), reference::Measure::jordan_kavrayskiy, twin, 14)));
}

BOOST_AUTO_TEST_CASE(the_same_distances_are_kept_and_measured_alike) {
    const auto pairs = sample_pairs(Region::box(-180, 180, -90, 90), 500, 90, 1);
    std::vector<reference::PointPair> twins;
    twins.reserve(pairs.size());
    for (const auto& [from, to] : pairs) {
        twins.push_back({exactly(from), exactly(to)});
    }
    for (const char* text : {"+proj=igh +lon_0=10", "+proj=cea +ellps=WGS84 +lon_0=-150"}) {
        const Twins map = twins_of(text);
        const impl::Estimate ours = impl::finite_distance_scale(*map.impl, pairs);
        const reference::Estimate theirs =
            reference::finite_distance_scale(*map.reference(), twins);
        BOOST_TEST(ours.count == theirs.count);
        BOOST_TEST(ours.mean == as_double(theirs.mean));
        BOOST_TEST(ours.standard_error == as_double(theirs.standard_error));
    }
}

BOOST_AUTO_TEST_CASE(outlines_agree) {
    for (const char* text : {pointed_polar, "+proj=wintri +R=3", "+proj=baranyi4", "+proj=robin"}) {
        BOOST_TEST_CONTEXT(text) {
            const Twins map = twins_of(text);
            BOOST_TEST(impl::curvature_summary(*map.impl).mean ==
                       as_double(reference::curvature_summary(*map.reference()).mean));
            BOOST_TEST(impl::corner_angle(*map.impl) ==
                       as_double(reference::degrees(reference::corner_angle(*map.reference()))));
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
