// The coefficients that the catalogue publishes for Canters and Crols's maps.
#include <boost/test/unit_test.hpp>
#include <functional>
#include <numbers>
#include <string>

#include "catalogue/twins.hpp"
#include "regions/region.hpp"

using namespace cartaudit;

namespace {

using Criterion = std::function<double(const impl::Projection&)>;

/// No step of 0.0005 in a coefficient of `name` lowers `criterion`. A map that is `held_at_pole`
/// lies on the limit f'(π/2) = 0.01, so C5 makes up for a step in C1 or C3, and may itself only
/// rise.
void check_least(const char* name, const Criterion& criterion, bool held_at_pole = false) {
    const ProjString map = parse_proj_string(name);
    const double least = criterion(*make_impl(map));
    const double y2 = std::numbers::pi * std::numbers::pi / 4;
    int steps = 0;
    for (const auto& [key, text] : map.parameters) {
        for (const double step : {-5e-4, 5e-4}) {
            if (key.find("cy") == std::string::npos || (held_at_pole && key == "cy5" && step < 0)) {
                continue;
            }
            impl::Parameters moved{{key, std::stod(text) + step}};
            if (held_at_pole && key != "cy5") {
                moved["cy5"] = std::stod(map.parameters.at("cy5")) -
                               step * (key == "cy1" ? 1 : 3 * y2) / (5 * y2 * y2);
            }
            BOOST_TEST(criterion(*make_impl(map, moved)) > least,
                       name << ' ' << key << ' ' << step);
            ++steps;
        }
    }
    BOOST_TEST(steps >= 5);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(canters_optima_test)

BOOST_AUTO_TEST_CASE(no_small_step_improves_the_maps_for_distances) {
    const impl::DistanceSample sample(sample_pairs(Region::land("110m"), 50'000, 30, 1));
    const Criterion scale = [&](const impl::Projection& map) {
        return impl::finite_distance_scale(map, sample, impl::EdgeCrossings::kept).mean;
    };
    check_least("canters_sinu", scale, true);
    for (const char* name : {"canters_moll", "canters_sinu_global", "canters_sinu_zonal",
                             "canters_moll_global", "canters_moll_zonal"}) {
        check_least(name, scale);
    }
}

BOOST_AUTO_TEST_CASE(no_small_step_improves_the_maps_for_angles) {
    const auto nodes = grid_nodes(Region::land("110m"), 2.5, 0);
    const Criterion angle = [&](const impl::Projection& map) {
        return impl::grid_distortion(map, impl::Measure::angular, nodes);
    };
    check_least("canters_sinu_angles", angle, true);
    check_least("canters_moll_angles", angle);
}

BOOST_AUTO_TEST_SUITE_END()
