#include <tbb/task_arena.h>

#include <array>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <functional>
#include <numbers>
#include <stdexcept>
#include <utility>
#include <vector>

#include "cartaudit/impl/distortion/finite_distance.hpp"
#include "cartaudit/impl/distortion/measures.hpp"
#include "cartaudit/impl/distortion/outline.hpp"
#include "regions/region.hpp"

using namespace cartaudit;
using namespace cartaudit::impl;
using boost::test_tools::tolerance;
using std::numbers::ln2;
using std::numbers::pi;

namespace {

constexpr double degree = pi / 180;

/// A map of which only Tissot's a is known: b is 1, so that Airy's measure is any `field`.
class Field final : public Projection {
public:
    explicit Field(std::function<double(double, double)> field) : field_(std::move(field)) {}

    const Layout& layout() const override { return layout_; }
    std::optional<MapPoint> forward(const GeoPoint&) const override { return {}; }
    std::optional<Jacobian> jacobian(const GeoPoint&) const override { return {}; }
    std::optional<MeridianDerivatives> meridian_derivatives(const GeoPoint&) const override {
        return {};
    }
    std::optional<Tissot> tissot(const GeoPoint& point) const override {
        const double a = 1 + std::sqrt(field_(point.lon * degree, point.lat * degree));
        return Tissot{.a = a, .b = 1, .area_scale = a};
    }

private:
    std::function<double(double, double)> field_;
    Layout layout_;
};

double mean_over(const Projection& map, Measure measure, const Region& region) {
    return mean_distortion(map, measure, region.trapezoids());
}

Region globe() {
    return Region::box(-180, 180, -90, 90);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(impl_measures_test, *boost::unit_test::tolerance(2e-13))

BOOST_AUTO_TEST_CASE(jordan_kavrayskiy_is_the_mean_over_directions) {
    for (const auto& [a, b] :
         {std::pair{1.2, 1.2}, {1.01, 0.99}, {2.0, 0.5}, {5.8, 1.0}, {9.0, 0.2}}) {
        // The trapezoidal rule converges geometrically on a periodic function.
        double sum = 0;
        for (int i = 0; i < 1000; ++i) {
            const double theta = pi * i / 1000;
            sum += std::pow(std::log(std::hypot(a * std::cos(theta), b * std::sin(theta))), 2);
        }
        BOOST_TEST(local_distortion(Measure::jordan_kavrayskiy, {.a = a, .b = b}) == sum / 1000);
    }
}

BOOST_AUTO_TEST_CASE(z_of_the_plate_carree_has_a_closed_form) {
    const double phi = 80 * degree;
    BOOST_TEST(airy_z(*make_projection("eqc"), 80) ==
               pi * (std::sin(phi) - 2 * phi + std::atanh(std::sin(phi))));
}

BOOST_AUTO_TEST_CASE(integrals_reach_the_poles_where_they_exist) {
    // The integral of ln²(cos φ) cos φ over a quadrant.
    const double mean = (ln2 - 1) * (ln2 - 1) + 1 - pi * pi / 12;
    BOOST_TEST(airy_kavrayskiy(*make_projection("eqc"), 90) == std::sqrt(mean));
    BOOST_TEST(airy_kavrayskiy(*make_projection("cea", {{"lon_0", 77.7}}), 90) ==
               std::sqrt(2 * mean));
    BOOST_CHECK_THROW(airy_z(*make_projection("eqc"), 90), NotConverged);
}

BOOST_AUTO_TEST_CASE(published_integrals_are_reproduced) {
    BOOST_TEST(std::abs(airy_z(*make_projection("eck6"), 80) - 0.757166) <
               5e-7);  // Deakin, Table 2
}

BOOST_AUTO_TEST_CASE(a_conformal_map_has_no_angular_distortion) {
    BOOST_TEST(mean_over(*make_projection("merc"), Measure::angular, Region::box(0, 90, -80, 80)) <
               1e-13);
}

BOOST_AUTO_TEST_CASE(kinks_that_no_layout_declares_are_found) {
    const Field slanting([](double lon, double lat) { return std::abs(lon - lat); });
    const double side = 60 * degree;
    // The integral over longitude is φ² - side φ + side²/2.
    const double integral = (side * side / 2 - 2) * std::sin(side) + side * std::cos(side) + side;
    BOOST_TEST(mean_over(slanting, Measure::airy, Region::box(0, 60, 0, 60)) ==
               integral / (side * std::sin(side)));

    const Field power([](double, double lat) { return std::pow(std::abs(std::sin(lat)), 0.3); });
    BOOST_TEST(mean_over(power, Measure::airy, globe()) == 1 / 1.3);
}

BOOST_AUTO_TEST_CASE(slanting_pieces_across_the_edge_and_the_seams_add_up_to_their_box) {
    const ProjectionPtr map = make_projection("ortel", {{"lon_0", -33.3}});
    const std::array halves{Trapezoid{-50, 70, 20, 250, 20, 20},
                            Trapezoid{-50, 70, 250, 250, 20, 250}};
    BOOST_TEST(mean_distortion(*map, Measure::airy_kavrayskiy, halves) ==
               mean_over(*map, Measure::airy_kavrayskiy, Region::box(20, -110, -50, 70)));
}

BOOST_AUTO_TEST_CASE(no_result_depends_on_the_threads, *boost::unit_test::tolerance(0.0)) {
    const ProjectionPtr map = make_projection("sinu");
    const Region land = Region::land("110m");
    const auto pairs = sample_pairs(land, 5000, 30, 1);
    const auto measure = [&] {
        return std::vector{mean_over(*map, Measure::airy, land),
                           finite_distance_scale(*map, pairs).mean};
    };
    BOOST_TEST(tbb::task_arena(1).execute(measure) == measure(), boost::test_tools::per_element());
}

BOOST_AUTO_TEST_CASE(a_grid_weights_its_nodes_by_the_cosine_of_latitude) {
    const std::array nodes{GeoPoint{0, 0}, GeoPoint{10, 60}};
    BOOST_TEST(grid_distortion(*make_projection("eqc"), Measure::airy, nodes) == 0.5 / 1.5);
}

BOOST_AUTO_TEST_CASE(simpsons_rule_weights_its_rows_one_four_one) {
    const double rows = 2 * ln2 * ln2 * 0.5 * (pi / 3) / 3;
    BOOST_TEST(airy_kavrayskiy_simpson(*make_projection("eqc"), 60, 60) ==
               std::sqrt(rows / std::sqrt(3.0)));
    BOOST_CHECK_THROW(airy_kavrayskiy_simpson(*make_projection("eqc"), 85, 2),
                      std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(a_folded_map_has_no_measure) {
    const ProjectionPtr pleated =
        make_projection("gyorffy", {{"c1", 1}, {"c2", 2}, {"c3", 2}, {"c4", -0.1}});
    BOOST_CHECK_THROW(airy_kavrayskiy(*pleated, 85), std::domain_error);
}

BOOST_AUTO_TEST_CASE(a_distance_counts_by_its_ratio_unless_it_crosses_the_edge) {
    // True along the meridians, and half as long as it should be along the equator.
    const ProjectionPtr map = make_projection("eqc", {{"lat_ts", 60}, {"lon_0", 10}});
    const std::array pairs{PointPair{{5, 10}, {5, 50}}, PointPair{{175, 0}, {-175, 0}},
                           PointPair{{-175, 0}, {-165, 0}}};
    const Estimate scale = finite_distance_scale(*map, pairs);
    BOOST_TEST(scale.count == 2U);
    BOOST_TEST(scale.mean == 1.5);
    BOOST_TEST(scale.standard_error == 0.5);
    // The long way round, the third is 350°/2 on the map for 10° on the globe.
    BOOST_TEST(finite_distance_scale(*map, pairs, EdgeCrossings::kept).mean == (1 + 2 + 17.5) / 3);
    BOOST_CHECK_THROW(finite_distance_scale(*map, std::span(pairs).last(2)), std::domain_error);
}

BOOST_AUTO_TEST_CASE(the_outline_of_apian_ii_curves_as_an_ellipse) {
    const ProjectionPtr map = make_projection("apian2", {{"lon_0", 100.1}});
    const auto curvature = [](double lat) {
        const double s = lat / 90;
        return pi * pi / 2 / std::pow(pi * pi * (s * s + (1 - s * s) / 4), 1.5);
    };
    BOOST_TEST(outline_curvature(*map, 30) == curvature(30));
    BOOST_TEST(curvature_summary(*map).max == curvature(1));
    BOOST_TEST(curvature_summary(*map).lat_of_max == 1);
    BOOST_TEST(curvature_summary(*make_projection("eck3")).mean ==
               outline_curvature(*make_projection("eck3"), 45));
}

BOOST_AUTO_TEST_CASE(corners_are_right_where_derivatives_vanish_or_are_infinite) {
    const auto corner = [](const char* name) {
        return corner_angle(*make_projection(name, {{"lon_0", 100.1}}));
    };
    BOOST_TEST(corner("eqc") == 90);
    BOOST_TEST(corner("cea") == 90);
    BOOST_TEST(corner("sinu") == 2 * std::atan(pi) / degree);
    BOOST_TEST(corner("eck5") == 90 + std::atan(pi / 2) / degree);
    BOOST_TEST(corner("eck6") == 90 + std::atan(pi / 2) / degree);
    for (const char* smooth : {"moll", "apian2", "eck3", "eck4", "ortel", "aitoff", "vandg"}) {
        BOOST_TEST(corner(smooth) == 180, smooth);
    }
    BOOST_CHECK_THROW(corner("igh"), std::domain_error);
    BOOST_CHECK_THROW(corner("merc"), std::domain_error);
    // x goes as the power 1/c3 of the distance from the pole, so the tangent turns very slowly.
    const auto pointed = [](double c3) {
        return corner_angle(*make_projection("gyorffy", {{"c1", 1}, {"c2", 2}, {"c3", c3}}));
    };
    BOOST_TEST(pointed(1.01) == 180);
    BOOST_TEST(pointed(1) == 2 * std::atan(4.0) / degree);
    BOOST_TEST(pointed(0.9) == 0);
}

BOOST_AUTO_TEST_SUITE_END()
