// Inputs that have broken other libraries: first the input itself, then its kind on every map.
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <numbers>

#include "accuracy/test_points.hpp"
#include "accuracy/truth.hpp"
#include "cartaudit/impl/geodesy/distances.hpp"
#include "examples.hpp"

using namespace cartaudit;

namespace {

/// Checks that the sides agree on the images of `points` to 13 digits, and on which have one.
void check_images_on_every_map(const std::vector<impl::GeoPoint>& points) {
    for_each_example([&](const ProjString&, const Twins& twins) {
        const auto truths = true_forward(twins, points);
        for (std::size_t i = 0; i < points.size(); ++i) {
            const auto image = twins.impl->forward(points[i]);
            const auto agrees = [&](double value, const Established& truth) {
                return error_of(value, truth) <= 1e-13 * std::abs(truth.nearest);
            };
            BOOST_TEST((image && truths[i] ? agrees(image->x, truths[i]->front()) &&
                                                 agrees(image->y, truths[i]->back())
                                           : !image && !truths[i]),
                       "at " << points[i].lon << ", " << points[i].lat);
        }
    });
}

}  // namespace

BOOST_AUTO_TEST_SUITE(known_faults_test)

BOOST_AUTO_TEST_CASE(no_iteration_stalls_near_the_pole) {
    const auto map = twins_of("moll +R=6371000").impl;
    BOOST_TEST(std::abs(map->forward({180, 89.99999})->x - 594.380506) < 1e-6);
    check_images_on_every_map({{180, 89.99999}, {-33, -89.99999999999}});
}

BOOST_AUTO_TEST_CASE(scales_near_the_pole_show_no_finite_difference) {
    BOOST_TEST(std::abs(twins_of("moll").impl->tissot({170, 89.99})->area_scale - 1) < 1e-14);
    const reference::Precision precision(60);
    for_each_example([](const ProjString&, const Twins& twins) {
        const auto exact = twins.reference()->tissot(exactly({170, 89.99})).value();
        const double scale = twins.impl->tissot({170, 89.99}).value().area_scale;
        BOOST_TEST(std::abs(scale / static_cast<double>(exact.area_scale) - 1) < 1e-13);
    });
}

BOOST_AUTO_TEST_CASE(nothing_cancels_near_the_equator) {
    const auto map = twins_of("vandg +R=6371000").impl;
    BOOST_TEST(std::abs(map->forward({45, 0.00001})->y - 1.11194927) < 1e-8);
    check_images_on_every_map({{45, 0.00001}, {-140, -1e-11}});
}

BOOST_AUTO_TEST_CASE(the_axes_have_their_limits) {
    const auto map = twins_of("vandg +R=6371000").impl;
    BOOST_TEST(map->forward({0, 45})->x == 0.0);
    BOOST_TEST(std::abs(map->forward({0, 45})->y - 5363026.34) < 0.01);
    BOOST_TEST(std::abs(map->forward({45, 0})->x - 5003771.70) < 0.01);
    BOOST_TEST(map->forward({45, 0})->y == 0.0);
    check_images_on_every_map({{0, 45}, {45, 0}, {0, 0}, {45, 90}, {0, -90}});
}

BOOST_AUTO_TEST_CASE(a_point_outside_the_outline_has_no_inverse) {
    const Twins robinson = twins_of("robin +R=6378137");
    BOOST_TEST(!robinson.impl->inverse({17100000, 100000}));
    BOOST_TEST(!true_inverse(robinson, {{17100000, 100000}}).front());

    const reference::Precision precision(30);
    for_each_example([](const ProjString&, const Twins& twins) {
        const auto exact = twins.reference();
        for (const auto& [x, y] : points_off_the_outline(*twins.impl, {12})) {
            const bool refused = !exact->inverse({reference::Real(x), reference::Real(y)});
            BOOST_TEST(!twins.impl->inverse({x, y}) == refused, "at " << x << ", " << y);
        }
        const double far = 7 * twins.impl->layout().surface.a;
        BOOST_TEST(!twins.impl->inverse({far, 0}));
        BOOST_TEST(!twins.impl->inverse({std::nan(""), 0}));
    });
}

BOOST_AUTO_TEST_CASE(antipodes_are_half_a_great_circle_apart) {
    BOOST_TEST(impl::great_circle_distance({-94, -12}, {86, 12}, 1) == std::numbers::pi);
    for (int lat = -90; lat <= 90; ++lat) {
        const impl::GeoPoint from{-94.25, 1.0 * lat};
        const impl::GeoPoint to{85.75, -1.0 * lat};
        BOOST_TEST(impl::central_angle(from, to) == 180.0);
        BOOST_TEST(std::abs(impl::chord(from, to, 1) - 2) <= 8 * ulp(1));
    }
}

BOOST_AUTO_TEST_CASE(no_series_is_cut_short_on_an_ellipsoid) {
    const auto lambert = twins_of("cea +ellps=WGS84").impl;
    const double metres_per_degree = 111e3;
    BOOST_TEST(std::abs(lambert->inverse(*lambert->forward({0, 30}))->lat - 30) *
                   metres_per_degree <
               3e-9);

    for (const CatalogueEntry& entry : catalogue()) {
        for (const double rf : {298.257223563, 4.0}) {
            const auto map =
                make_impl(parse_proj_string(entry.examples.front()), {{"a", 1}, {"rf", rf}});
            const double lat = map->inverse(map->forward({20, 30}).value()).value().lat;
            BOOST_TEST(std::abs(lat - 30) <= 16 * ulp(30), entry.name << " at rf = " << rf);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
