#include <fmt/core.h>

#include <boost/test/unit_test.hpp>
#include <cmath>
#include <set>

#include "accuracy/test_points.hpp"
#include "accuracy/truth.hpp"
#include "examples.hpp"
#include "grading/trials.hpp"

using namespace cartaudit;
using reference::Real;

namespace {

/// Checks that `residual` vanishes at ordinary points of the reference twin, to 30 of 45 digits.
void check_vanishes(
    const ProjString& projection, const Twins& twins,
    const std::function<Real(const reference::Projection&, const reference::GeoPoint&)>& residual) {
    const reference::Precision precision(45);
    const auto map = twins.reference();
    for (const auto& [point, place] : test_points(projection, {12})) {
        if (place == "ordinary") {
            BOOST_TEST(std::abs(static_cast<double>(residual(*map, exactly(point)))) < 1e-30,
                       "at " << point.lon << ", " << point.lat);
        }
    }
}

/// Checks that `ratio` is 1 within 64 ulp (32 for each of two factors) at every hard point.
void check_is_one(const ProjString& projection, const Twins& twins,
                  const std::function<double(const impl::Tissot&)>& ratio) {
    for (const auto& [point, place] : test_points(projection, {400})) {
        const auto tissot = twins.impl->tissot(point);
        const bool is_antipode = projection.base->name == "laea" && !twins.impl->forward(point);
        BOOST_TEST((tissot ? std::abs(ratio(*tissot) - 1) <= 64 * ulp(1)
                           : std::abs(point.lat) == 90 || is_antipode),
                   "at " << point.lon << ", " << point.lat);
    }
}

template <class Names>
std::set<std::string> as_set(const Names& names) {
    return {names.begin(), names.end()};
}

}  // namespace

BOOST_AUTO_TEST_SUITE(properties_test)

BOOST_AUTO_TEST_CASE(the_catalogue_and_both_sides_have_the_same_projections) {
    std::set<std::string> names;
    for (const CatalogueEntry& entry : catalogue()) {
        BOOST_TEST(find_in_catalogue(entry.name) == &entry);
        BOOST_TEST(!entry.formula.empty(), entry.name);
        if (!entry.composite && entry.expansion.empty()) {
            names.insert(entry.name);
        }
    }
    BOOST_TEST(as_set(impl::projection_names()) == names, boost::test_tools::per_element());
    BOOST_TEST(as_set(reference::projection_names()) == names, boost::test_tools::per_element());
}

BOOST_AUTO_TEST_CASE(both_sides_have_the_same_ellipsoids) {
    const reference::Precision precision(30);
    BOOST_TEST_REQUIRE(as_set(impl::Ellipsoid::names()) == as_set(reference::Ellipsoid::names()),
                       boost::test_tools::per_element());
    for (const std::string_view name : impl::Ellipsoid::names()) {
        const auto fast = impl::Ellipsoid::named(name).value();
        const auto exact = reference::Ellipsoid::named(name).value();
        BOOST_TEST(fast.a == static_cast<double>(exact.a), name);
        BOOST_TEST(std::abs(fast.e2 - static_cast<double>(exact.e2)) <= 4 * ulp(fast.e2), name);
    }
}

BOOST_AUTO_TEST_CASE(the_stated_defaults_are_those_of_both_sides) {
    const reference::Precision precision(30);
    for (const CatalogueEntry& entry : catalogue()) {
        for (const ParameterEntry& parameter : entry.parameters) {
            if (parameter.default_value.empty()) {
                continue;
            }
            const Twins stated =
                twins_of(entry.name + " +" + parameter.name + "=" + parameter.default_value);
            for (const impl::GeoPoint point : {impl::GeoPoint{-75, -50}, {120, 85}}) {
                const double x = twins_of(entry.name).impl->forward(point)->x;
                const Real exact = twins_of(entry.name).reference()->forward(exactly(point))->x;
                BOOST_TEST(std::abs(stated.impl->forward(point)->x - x) < 1e-14, parameter.name);
                BOOST_TEST((abs(stated.reference()->forward(exactly(point))->x - exact) < 1e-14),
                           entry.name << " " << parameter.name);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(only_the_ellipsoidal_entries_feel_the_flattening) {
    for (const CatalogueEntry& entry : catalogue()) {
        const ProjString example = parse_proj_string(entry.examples.front());
        const double flattened = make_impl(example, {{"a", 1}, {"rf", 8}})->forward({20, 50})->y;
        BOOST_TEST((flattened != make_impl(example)->forward({20, 50})->y) == entry.ellipsoidal,
                   entry.name);
    }
}

BOOST_AUTO_TEST_CASE(every_image_leads_back_to_its_point) {
    for_each_example([](const ProjString& projection, const Twins& twins) {
        const impl::Ellipsoid& surface = twins.impl->layout().surface;
        for (const auto& [point, place] : test_points(projection, {400})) {
            const auto image = twins.impl->forward(point);
            const auto back = image ? twins.impl->inverse(*image) : point;
            // Where a scale falls to zero, a rounding of the image moves the point by its root.
            const double allowed = (place == "ordinary" ? 1e-11 : 1e-7) * surface.a;
            BOOST_TEST((back && ground_distance({point.lon, point.lat}, {back->lon, back->lat},
                                                surface) <= allowed),
                       fmt::format("at {}, {}", point.lon, point.lat));
        }
        check_vanishes(projection, twins, [](const auto& map, const auto& point) {
            const auto back = map.inverse(map.forward(point).value()).value();
            return abs(back.lon - point.lon) + abs(back.lat - point.lat);
        });
    });
}

BOOST_AUTO_TEST_CASE(a_map_is_symmetric_exactly_if_its_layout_says_so) {
    for_each_example([](const ProjString& projection, const Twins& twins) {
        const impl::Layout& layout = twins.impl->layout();
        bool mirrored = true;
        for (const auto& [point, place] : test_points(projection, {100})) {
            const auto image = twins.impl->forward(point);
            const auto west = twins.impl->forward({2 * layout.lon_0 - point.lon, point.lat});
            const auto south = twins.impl->forward({point.lon, -point.lat});
            mirrored = mirrored &&
                       (!image || (west && south && west->x == -image->x && west->y == image->y &&
                                   south->x == image->x && south->y == -image->y));
        }
        BOOST_TEST(mirrored == layout.symmetric);

        const reference::Precision precision(30);
        BOOST_TEST_REQUIRE(twins.reference()->layout().symmetric == layout.symmetric);
        if (layout.symmetric) {
            check_vanishes(projection, twins, [](const auto& map, const auto& point) {
                const auto image = map.forward(point).value();
                const auto opposite =
                    map.forward({2 * map.layout().lon_0 - point.lon, -point.lat}).value();
                return abs(image.x + opposite.x) + abs(image.y + opposite.y);
            });
        }
    });
}

BOOST_AUTO_TEST_CASE(exactly_the_equal_area_maps_have_an_area_scale_of_one) {
    for_each_example([](const ProjString& projection, const Twins& twins) {
        if (!projection.entry->equal_area) {
            BOOST_TEST(std::abs(twins.impl->tissot({100, 60})->area_scale - 1) > 1e-6);
            return;
        }
        check_is_one(projection, twins, [](const auto& tissot) { return tissot.area_scale; });
        check_is_one(projection, twins, [](const auto& tissot) { return tissot.a * tissot.b; });
        check_vanishes(projection, twins, [](const auto& map, const auto& point) {
            return map.tissot(point).value().area_scale - 1;
        });
    });
}

BOOST_AUTO_TEST_CASE(conformal_maps_have_round_indicatrices) {
    for_each_example([](const ProjString& projection, const Twins& twins) {
        if (projection.entry->conformal) {
            check_is_one(projection, twins, [](const auto& tissot) { return tissot.a / tissot.b; });
            check_vanishes(projection, twins, [](const auto& map, const auto& point) {
                const auto tissot = map.tissot(point).value();
                return tissot.a - tissot.b;
            });
        }
    });
}

BOOST_AUTO_TEST_SUITE_END()
