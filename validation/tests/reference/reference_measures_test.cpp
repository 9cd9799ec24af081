#include <array>
#include <cstddef>
#include <stdexcept>
#include <thread>
#include <vector>

#include "cartaudit/reference/distortion/finite_distance.hpp"
#include "cartaudit/reference/distortion/measures.hpp"
#include "cartaudit/reference/distortion/outline.hpp"
#include "cartaudit/reference/quadrature.hpp"
#include "support.hpp"

using namespace cartaudit::reference;
using namespace cartaudit::reference::testing;

BOOST_FIXTURE_TEST_SUITE(reference_measures_test, At30Digits)

namespace {

Trapezoid piece(int south, int north, int south_west, int south_east, int north_west,
                int north_east) {
    return {radians(south),      radians(north),      radians(south_west),
            radians(south_east), radians(north_west), radians(north_east)};
}

}  // namespace

BOOST_AUTO_TEST_CASE(z_matches_deakins_table_2) {
    BOOST_TEST(prints_as(airy_z(*make_projection("sinu"), radians(80), 12), "1.879623"));
    BOOST_TEST(prints_as(airy_z(*make_projection("mbtfps"), radians(80), 12), "1.041670"));
    BOOST_TEST(prints_as(airy_z(*make_projection("eck6"), radians(80), 12), "0.757166"));
    BOOST_TEST(prints_as(airy_z(*make_projection("deakin"), radians(80), 12), "0.686674"));
}

BOOST_AUTO_TEST_CASE(e_k_matches_gyorffys_table_1) {
    const auto e_k = [](const char* name) {
        return airy_kavrayskiy(*make_projection(name), radians(85), 12);
    };
    BOOST_TEST(prints_as(e_k("webmerc"), "0.69104"));
    BOOST_TEST(prints_as(e_k("aitoff"), "0.52187"));
    BOOST_TEST(prints_as(e_k("eck3"), "0.40345"));
    BOOST_TEST(prints_as(e_k("eck5"), "0.42009"));
    BOOST_TEST(prints_as(e_k("kav7"), "0.36930"));
    BOOST_TEST(prints_as(e_k("robin_beineke"), "0.39287"));
}

BOOST_AUTO_TEST_CASE(integrals_have_their_closed_forms_to_twenty_digits) {
    // On the plate carrée, a = sec φ and b = 1.
    const ProjectionPtr map = make_projection("eqc", {{"lon_0", 33}}, Ellipsoid::sphere(5));
    const Real limit = radians(85);
    BOOST_TEST(
        agree(airy_z(*map, limit, 20), pi() * (sin(limit) - 2 * limit + asinh(tan(limit))), 20));
    BOOST_TEST(agree(airy_kavrayskiy(*map, radians(90), 20),
                     sqrt(pow(1 - log(Real(2)), 2) + 1 - pi() * pi() / 12), 20));
    BOOST_CHECK_THROW(airy_z(*map, radians(90), 20), NotConverged);
}

BOOST_AUTO_TEST_CASE(every_aspect_of_an_azimuthal_map_has_one_mean_over_the_globe) {
    const auto e_k = [](int lat_0) {
        return airy_kavrayskiy(*make_projection("laea", {{"lat_0", lat_0}}), radians(90), 12);
    };
    // a = 1/b = sec(c/2), so ε² = ln²(u)/2 with u = cos²(c/2) spread evenly over (0, 1).
    BOOST_TEST(agree(e_k(90), 1, 12));
    BOOST_TEST(agree(e_k(0), 1, 12));
}

BOOST_AUTO_TEST_CASE(undeclared_seams_are_found) {
    for (const char* name : {"goode", "ortel"}) {
        const ProjectionPtr map = make_projection(name);
        BOOST_TEST(agree(airy_z(Opaque(map), radians(80), 15), airy_z(*map, radians(80), 15), 15));
    }
}

BOOST_AUTO_TEST_CASE(kinks_off_the_axes_are_integrated) {
    // The angular distortion of a cylinder has a kink along its standard parallel.
    const ProjectionPtr map = make_projection("cea", {{"lat_ts", 37}});
    const auto ring = [&](const Real& phi) {
        return map->tissot({0, phi})->angular_distortion * cos(phi);
    };
    const Real expected = integrate(ring, 0, radians(37), 20).value +
                          integrate(ring, radians(37), radians(70), 20).value;
    const std::array box{piece(0, 70, 10, 50, 10, 50)};
    BOOST_TEST(
        agree(mean_distortion(*map, Measure::angular, box, 20), expected / sin(radians(70)), 20));
}

BOOST_AUTO_TEST_CASE(a_mean_does_not_depend_on_how_its_region_is_cut) {
    const std::array box{piece(-30, 60, 100, 260, 100, 260)};
    const std::array triangles{piece(-30, 60, 100, 260, 100, 100),
                               piece(-30, 60, -100, -100, -260, -100)};
    for (const char* name : {"igh", "eqearth"}) {
        const ProjectionPtr map =
            make_projection(name, {{"lon_0", 11}}, *Ellipsoid::named("GRS80"));
        BOOST_TEST(agree(mean_distortion(*map, Measure::airy, triangles, 16),
                         mean_distortion(*map, Measure::airy, box, 16), 16));
    }
}

BOOST_AUTO_TEST_CASE(many_small_pieces_add_up_to_their_box) {
    std::vector<Trapezoid> pieces;
    for (int south = 60; south < 84; south += 2) {
        pieces.push_back(piece(south, south + 2, 170, 171, 170, 188));
        pieces.push_back(piece(south, south + 2, 171, 190, 188, 190));
    }
    const std::array box{piece(60, 84, 170, 190, 170, 190)};
    const ProjectionPtr map = make_projection("moll");
    BOOST_TEST(agree(mean_distortion(*map, Measure::airy_kavrayskiy, pieces, 20),
                     mean_distortion(*map, Measure::airy_kavrayskiy, box, 20), 20));
}

BOOST_AUTO_TEST_CASE(a_kink_at_a_slant_is_integrated) {
    // x doubles its pace east of the line λ = φ. The pieces of `halves` end at that line.
    struct Slanted final : Projection {
        Layout plain;
        const Layout& layout() const override { return plain; }
        std::optional<MapPoint> forward(const GeoPoint& p) const override {
            return MapPoint{p.lon > p.lat ? 2 * p.lon - p.lat : p.lon, p.lat};
        }
        std::optional<Jacobian> jacobian(const GeoPoint& p) const override {
            return p.lon > p.lat ? Jacobian{2, -1, 0, 1} : Jacobian{1, 0, 0, 1};
        }
        std::optional<MeridianDerivatives> meridian_derivatives(const GeoPoint&) const override {
            return std::nullopt;
        }
    } const map{};
    const std::array box{piece(10, 50, 20, 70, 20, 70)};
    const std::array halves{piece(10, 20, 20, 70, 20, 70), piece(20, 50, 20, 20, 20, 50),
                            piece(20, 50, 20, 70, 50, 70)};
    BOOST_TEST(agree(mean_distortion(map, Measure::airy, box, 15),
                     mean_distortion(map, Measure::airy, halves, 15), 15));
}

BOOST_AUTO_TEST_CASE(a_map_without_distortion_has_a_mean_of_zero) {
    const std::array box{piece(10, 60, 0, 50, 0, 50)};
    BOOST_TEST(
        within(mean_distortion(*make_projection("merc"), Measure::angular, box, 20), 0, 1e-26));
}

BOOST_AUTO_TEST_CASE(jordans_measure_is_the_mean_over_directions) {
    const Tissot t = *make_projection("wintri")->tissot(point(150, 60));
    const auto log_squared = [&](const Real& theta) {
        return pow(log(hypot(t.a * cos(theta), t.b * sin(theta))), 2);
    };
    BOOST_TEST(agree(local_distortion(Measure::jordan_kavrayskiy, t),
                     integrate(log_squared, 0, pi(), 20).value / pi(), 20));
}

BOOST_AUTO_TEST_CASE(sums_over_nodes_have_the_weights_of_their_rules) {
    // Only the parallels at ±60° add anything: ln² 2 cos 60°, at a weight of a third of a step.
    const ProjectionPtr map = make_projection("eqc");
    const Real expected = log(Real(2)) * sqrt(radians(60) / 3 / (2 * sin(radians(60))));
    BOOST_TEST(agree(airy_kavrayskiy_simpson(*map, radians(60), radians(60)), expected));
    BOOST_TEST(agree(airy_kavrayskiy_simpson(Opaque(map), radians(60), radians(60)), expected));
    BOOST_CHECK_THROW(airy_kavrayskiy_simpson(*map, radians(85), radians(2)),
                      std::invalid_argument);
    const std::array nodes{point(0, 0), point(10, 60), point(20, -60)};
    BOOST_TEST(agree(grid_distortion(*map, Measure::airy, nodes), 0.5));
}

BOOST_AUTO_TEST_CASE(a_folded_map_has_no_mean) {
    const ProjectionPtr map = make_projection("gyorffy", {{"c4", -0.125}});
    BOOST_CHECK_THROW(airy_kavrayskiy(*map, radians(85), 12), std::domain_error);
}

BOOST_AUTO_TEST_CASE(threads_change_no_digit) {
    const ProjectionPtr map = make_projection("wintri");
    const Real alone = airy_kavrayskiy(*map, radians(85), 15);
    set_parallel_for([](std::size_t count, const auto& body) {
        const auto every_other = [&](std::size_t first) {
            for (std::size_t i = first; i < count; i += 2) {
                body(i);
            }
        };
        const std::jthread helper([&] {
            every_other(1);
            mpfr_free_cache();
        });
        every_other(0);
    });
    const Real shared = airy_kavrayskiy(*map, radians(85), 15);
    set_parallel_for({});
    BOOST_TEST(shared == alone);
}

BOOST_AUTO_TEST_CASE(finite_distances_leave_out_pairs_across_the_edge_or_a_cut) {
    // With k_0 = 1/2, the equator is halved and the meridians are true.
    const std::vector<PointPair> pairs{{point(-50, 0), point(-30, 0)},
                                       {point(5, 10), point(5, 40)},
                                       {point(170, 0), point(-170, 0)}};
    const Estimate estimate =
        finite_distance_scale(*make_projection("eqc", {{"lat_ts", 60}}), pairs);
    BOOST_TEST(estimate.count == 2U);
    BOOST_TEST(agree(estimate.mean, 1.5));
    BOOST_TEST(agree(estimate.standard_error, 0.5));
    // The last pair is 20° apart on the globe, and 170° on the sheet.
    const Estimate all = finite_distance_scale(*make_projection("eqc", {{"lat_ts", 60}}), pairs,
                                               EdgeCrossings::kept);
    BOOST_TEST(agree(all.mean, Real(2 + 1 + 8.5) / 3));
    BOOST_CHECK_THROW(finite_distance_scale(*make_projection("igh"), pairs), std::domain_error);
}

BOOST_AUTO_TEST_CASE(outlines_have_the_curvature_and_corners_of_their_curves) {
    BOOST_TEST(agree(outline_curvature(*make_projection("vandg"), radians(37)), 1 / pi()));
    BOOST_TEST(agree(outline_curvature(*make_projection("apian2"), 0), 4 / pi()));
    BOOST_TEST(agree(curvature_summary(*make_projection("ortel")).mean, 2 / pi()));
    BOOST_TEST(agree(curvature_summary(*make_projection("moll")).lat_of_max, radians(1)));
    BOOST_TEST(agree(corner_angle(*make_projection("sinu")), 2 * atan(pi())));
    BOOST_TEST(agree(corner_angle(*make_projection("eck5")), pi() / 2 + atan(pi() / 2)));
    BOOST_TEST(agree(corner_angle(*make_projection("moll")), pi()));
    BOOST_TEST(agree(corner_angle(Opaque(make_projection("apian2"))), pi()));
    BOOST_TEST(agree(corner_angle(Opaque(make_projection("eck3"))), pi()));
    BOOST_CHECK_THROW(corner_angle(*make_projection("merc")), std::domain_error);
}

BOOST_AUTO_TEST_SUITE_END()
