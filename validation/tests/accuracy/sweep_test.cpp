#include "accuracy/sweep.hpp"

#include <boost/test/unit_test.hpp>
#include <cmath>
#include <set>

#include "accuracy/truth.hpp"

using namespace cartaudit;

namespace {

/// A probe whose error at x is known: 10 - |x - 3|.
Probe tent(std::vector<ProbeInput> inputs) {
    return {"tent", "forward", {{"x", 0, 6}}, std::move(inputs), [](const auto& points) {
                ProbeErrors errors;
                for (const ProbeInput& point : points) {
                    errors.emplace_back(ProbeError{10 - std::abs(point[0] - 3)});
                }
                return errors;
            }};
}

}  // namespace

BOOST_AUTO_TEST_SUITE(sweep_test)

BOOST_AUTO_TEST_CASE(a_sweep_gives_the_worst_error_its_place_and_the_rms) {
    const Sweep result = sweep(tent({{0}, {1}}));
    BOOST_TEST(result.scalar.worst == 8.0);
    BOOST_TEST(result.scalar.where.front().second == 1.0);
    BOOST_TEST(std::abs(result.scalar.rms - std::sqrt((49 + 64) / 2.0)) < 1e-14);
    BOOST_TEST(result.within_bound());
    BOOST_TEST(!sweep(tent({{1.25}})).within_bound());
    BOOST_TEST(!sweep(tent({})).within_bound());
}

BOOST_AUTO_TEST_CASE(a_search_climbs_to_the_peak_and_leaves_the_rms_alone) {
    const Sweep result = sweep(tent({{1}}), 1);
    BOOST_TEST(result.scalar.worst > 9.999);
    BOOST_TEST(result.scalar.rms == 8.0);
}

BOOST_AUTO_TEST_CASE(a_wrong_twin_shows_in_the_grid_by_its_own_size) {
    Twins twins = make_twins(parse_proj_string("eqc +R=1"));
    twins.impl = make_impl(parse_proj_string("eqc"), {{"R", 1 + 1000 * ulp(1)}});
    const auto grid = forward_error_grid(twins, {0, 90}, {0});
    BOOST_TEST(grid[0][0] == 0.0);
    BOOST_TEST(std::abs(grid[0][1] - 1570.8) < 8);  // π/2 has the same ulp as 1.
}

BOOST_AUTO_TEST_CASE(the_grid_marks_a_point_with_no_image_and_a_side_that_gives_it_one) {
    Twins twins = make_twins(parse_proj_string("merc"));
    BOOST_TEST(std::isnan(forward_error_grid(twins, {0}, {90})[0][0]));
    twins.impl = make_impl(parse_proj_string("eqc"));
    BOOST_TEST(std::isinf(forward_error_grid(twins, {0}, {90})[0][0]));
}

BOOST_AUTO_TEST_CASE(an_inverse_is_judged_by_its_condition_number) {
    // y = sin φ, so the condition number of φ is tan φ / φ: 36.9 at 89°.
    const auto made = inverse_cases(make_twins(parse_proj_string("cea")), {{0, 89}}).front();
    const double error = made->scaled_error({0, made->truth[1].nearest + 3688 * ulp(89)});
    BOOST_TEST(std::abs(error - 100) < 0.1);
}

BOOST_AUTO_TEST_CASE(a_pole_has_a_longitude_only_if_it_is_a_line) {
    const auto error_on = [](const char* projection, double lat) {
        const auto cases = inverse_cases(make_twins(parse_proj_string(projection)), {{30, lat}});
        return cases.front()->scaled_error({31, 90});
    };
    BOOST_TEST(error_on("eck6", 90) > 1e9);
    BOOST_TEST(error_on("moll", 90) < 8);
    BOOST_TEST(error_on("moll", 90 - 1e-11) < 8);
    BOOST_TEST(error_on("moll", 90 - 1e-6) > 1e3);  // The latitude is still judged.
}

BOOST_AUTO_TEST_CASE(the_points_reach_every_hard_place) {
    std::set<std::string_view> places;
    double nearest_to_a_pole = 1;
    for (const auto& [point, place] : test_points(parse_proj_string("igh"), {50})) {
        places.insert(place);
        if (std::abs(point.lat) != 90) {
            nearest_to_a_pole = std::min(nearest_to_a_pole, 90 - std::abs(point.lat));
        }
    }
    const std::set<std::string_view> all{"ordinary",     "pole", "equator", "central meridian",
                                         "antimeridian", "seam", "cut"};
    BOOST_TEST(places == all, boost::test_tools::per_element());
    BOOST_TEST(std::abs(nearest_to_a_pole - 1e-11) < 1e-13);
}

BOOST_AUTO_TEST_SUITE_END()
