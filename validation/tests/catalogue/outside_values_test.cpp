// Each entry against something that this project did not write.
#include <fmt/core.h>

#include <boost/test/unit_test.hpp>
#include <cmath>
#include <numbers>
#include <set>

#include "accuracy/truth.hpp"
#include "cartaudit/impl/distortion/measures.hpp"
#include "examples.hpp"

using namespace cartaudit;
using std::numbers::pi;

namespace {

struct KnownPoint {
    std::string projection;
    impl::GeoPoint point;
    impl::MapPoint image;
    double last_place;  ///< The image is right to one unit of it.
};

std::vector<KnownPoint> known_points() {
    const std::string clarke = " +a=6378206.4 +es=0.00676866";
    const std::string goode_lobes =
        " +lon_0=0 +north=-180,-100,-40,30,180 +south=-180,-160,-100,-60,-20,20,80,140,180";
    return {
        // Snyder (1987), Appendix A, second-hand.
        {"sinu +lon_0=-90", {-75, -50}, {0.1682814, -0.8726646}, 1e-7},
        {"moll +lon_0=-90", {-75, -50}, {0.1788845, -0.9208758}, 1e-7},
        {"eck4 +lon_0=-90", {-75, -50}, {0.1875270, -0.9519210}, 1e-7},
        {"eck6 +lon_0=-90", {-75, -50}, {0.1693623, -0.9570223}, 1e-7},
        {"merc +lon_0=-180" + clarke, {-75, 35}, {11688673.7, 4139145.6}, 0.1},
        {"cea +lon_0=-75 +lat_ts=5" + clarke, {-78, 5}, {-332699.8, 554248.5}, 0.1},
        {"laea +lon_0=-100 +lat_0=40" + clarke, {-110, 30}, {-965932.1, -1056814.9}, 0.1},
        {"vandg +lon_0=-85", {-160, -50}, {-1.1954154, -0.9960733}, 1e-7},
        // EPSG Guidance Note 7-2, second-hand.
        {"eqc +ellps=WGS84", {10, 55}, {1113194.91, 6097230.31}, 0.01},
        {"laea +ellps=GRS80 +lon_0=10 +lat_0=52 +x_0=4321000 +y_0=3210000",
         {5, 50},
         {3962799.45, 2999718.85},
         0.01},
        {"webmerc +ellps=WGS84",
         {-(100 + 20 / 60.0), 24 + 22 / 60.0 + 54.433 / 3600},
         {-11169055.58, 2800000.00},
         0.01},
        {"eqearth +ellps=WGS84 +lon_0=-90",
         {-(117 + 11 / 60.0 + 48.349 / 3600), 34 + 3 / 60.0 + 27.169 / 3600},
         {-2390749.042, 4242849.758},
         0.001},
        // Deakin (1990), Appendix A: Delhi, in millimetres.
        {fmt::format("deakin +m={} +R=31.855", 1 / 0.58),
         {77 + 17 / 60.0, 28 + 38 / 60.0},
         {33.90, 18.30},
         0.01},
        // What PROJ 9.1.1 prints.
        {"eck3", {-75, -50}, {-1.0122743, -0.7369447}, 1e-7},
        {"eck5", {-75, -50}, {-0.9483556, -0.7697125}, 1e-7},
        {"kav7", {-75, -50}, {-0.9937941, -0.8726646}, 1e-7},
        {"mbtfps", {-75, -50}, {-0.8148358, -0.9399431}, 1e-7},
        {"gn_sinu +m=1 +n=2", {-75, -50}, {-1.1063904, -0.8086992}, 1e-7},
        {"aitoff", {-75, -50}, {-0.9422431, -0.9223002}, 1e-7},
        {"wintri", {-75, -50}, {-0.8877882, -0.8974824}, 1e-7},
        {"ortel", {-75, -50}, {-1.0494771, -0.8726646}, 1e-7},
        {"ortel", {120, 35}, {1.9707493, 0.6108652}, 1e-7},
        {"goode", {120, 35}, {1.7156280, 0.6108652}, 1e-7},
        {"igh", {-75, -50}, {-1.2260820, -0.8680723}, 1e-7},
        {"interrupted +parent=goode" + goode_lobes, {-75, -50}, {-1.2260820, -0.8680723}, 1e-7},
        // Robinson's table, at 40°.
        {"robin", {180, 40}, {0.8487 * 0.9216 * pi, 1.3523 * 0.4958}, 1e-14},
        // Apian's hemisphere is a circle of radius π/2, and 3, 4, 5 is a right triangle.
        {"apian2", {90, 54}, {0.8 * pi / 2, 0.6 * pi / 2}, 1e-14},
        // The sinusoidal takes this point to (π cos 1, 1); then Canters and Crols, eq. 4.
        {"canters +cy1=2 +cy3=0.5 +cy5=0.25",
         {180, 180 / pi},
         {pi * std::cos(1) / 4.75, 2.75},
         1e-14},
        // Deakin (1990), eq. 3 with k = 1/2, f(π/2) = √2 and f'(0) = 1: y is M√2 at the pole.
        {"mbt",
         {0, 90},
         {0, std::sqrt(2 * 0.75 * pi / (std::sqrt(2) * (1 + std::sqrt(0.5))))},
         1e-14},
    };
}

struct KnownMeasure {
    std::string projection;
    double e_k;
    double last_place;
};

/// Györffy (2018), Tables 1 and 2. His chapter audits the later digits.
std::vector<KnownMeasure> known_measures() {
    return {{"robin_beineke", 0.3929, 1e-4},
            {"baranyi4", 0.407, 1e-3},
            {"gyorffy +c1=0.75762 +c2=2 +c3=4.63375 +c4=0.00264", 0.3522, 1e-4},
            {"gyorffy_f", 0.3253, 1e-4}};
}

}  // namespace

BOOST_AUTO_TEST_SUITE(outside_values_test)

BOOST_AUTO_TEST_CASE(both_sides_give_the_known_points) {
    for (const auto& [projection, point, image, last_place] : known_points()) {
        BOOST_TEST_CONTEXT(projection) {
            const Twins twins = twins_of(projection);
            const auto fast = twins.impl->forward(point).value();
            const auto exact = true_forward(twins, {point}).front().value();
            BOOST_TEST(std::abs(fast.x - image.x) <= last_place);
            BOOST_TEST(std::abs(fast.y - image.y) <= last_place);
            BOOST_TEST(error_of(image.x, exact[0]) <= last_place);
            BOOST_TEST(error_of(image.y, exact[1]) <= last_place);
        }
    }
}

BOOST_AUTO_TEST_CASE(maps_with_no_published_point_give_their_published_distortion) {
    for (const auto& [projection, e_k, last_place] : known_measures()) {
        const double measured = impl::airy_kavrayskiy_simpson(*twins_of(projection).impl, 85, 1);
        BOOST_TEST(std::abs(measured - e_k) <= last_place, projection << ": " << measured);
    }
}

BOOST_AUTO_TEST_CASE(web_mercator_is_not_conformal_on_the_ellipsoid) {
    // What `proj -V` of PROJ 9.1.1 prints.
    const Twins twins = twins_of("webmerc +ellps=WGS84");
    const impl::Tissot fast = twins.impl->tissot({0, 20}).value();
    BOOST_TEST(std::abs(fast.h - 1.07009159) <= 1e-8);
    BOOST_TEST(std::abs(fast.k - 1.06376102) <= 1e-8);

    const reference::Precision precision(30);
    const reference::Tissot exact = twins.reference()->tissot(exactly({0, 20})).value();
    BOOST_TEST(std::abs(static_cast<double>(exact.h) - 1.07009159) <= 1e-8);
    BOOST_TEST(std::abs(static_cast<double>(exact.k) - 1.06376102) <= 1e-8);
}

BOOST_AUTO_TEST_CASE(every_entry_has_a_check_from_outside) {
    std::set<const CatalogueEntry*> checked;
    for (const KnownPoint& known : known_points()) {
        checked.insert(parse_proj_string(known.projection).base);
    }
    for (const KnownMeasure& known : known_measures()) {
        checked.insert(parse_proj_string(known.projection).base);
    }
    for (const CatalogueEntry& entry : catalogue()) {
        BOOST_TEST(checked.contains(parse_proj_string(entry.name).base), entry.name << " has none");
    }
}

BOOST_AUTO_TEST_SUITE_END()
