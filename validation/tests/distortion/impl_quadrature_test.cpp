#include <boost/test/unit_test.hpp>
#include <cmath>
#include <numbers>
#include <stdexcept>

#include "cartaudit/impl/quadrature.hpp"

using namespace cartaudit;
using impl::integrate;
using std::numbers::pi;

BOOST_AUTO_TEST_SUITE(impl_quadrature_test, *boost::unit_test::tolerance(3e-14))

BOOST_AUTO_TEST_CASE(smooth_functions_are_integrated_in_either_direction) {
    BOOST_TEST(integrate([](double x) { return std::exp(x); }, 1, 0).value == 1 - std::numbers::e);
    BOOST_TEST(integrate([](double x) { return 1 / (1 + x * x); }, -1000, 1000).value ==
               2 * std::atan(1000.0));
    BOOST_TEST(integrate([](double x) { return x; }, 2, 2).value == 0);
}

BOOST_AUTO_TEST_CASE(a_zero_is_small_beside_its_magnitude) {
    const impl::Integral wave = integrate([](double x) { return std::sin(x); }, 0, 20 * pi);
    BOOST_TEST(std::abs(wave.value) < 1e-14 * wave.magnitude);
    BOOST_TEST(wave.magnitude == 40, boost::test_tools::tolerance(0.05));
}

BOOST_AUTO_TEST_CASE(powers_and_logarithms_at_the_ends_are_integrated) {
    for (const double power : {-0.9, -0.5, -1.0 / 3, 0.1, 0.5, 1.7}) {
        BOOST_TEST(integrate([&](double x) { return std::pow(x, power); }, 0, 1).value ==
                   1 / (power + 1));
    }
    BOOST_TEST(integrate([](double x) { return std::log(-x); }, -1, 0).value == -1);
    BOOST_TEST(integrate([](double x) { return std::log(1 - x); }, 0, 1).value == -1);
    BOOST_TEST(integrate([](double x) { return std::sqrt(1 - x * x); }, -1, 1).value == pi / 2);
    BOOST_TEST(integrate([](double x) { return 1 / std::sqrt((1 - x) * (1 + x)); }, -1, 1).value ==
               pi);
    BOOST_TEST(integrate([](double x) { return 1 / std::sqrt(1 - x * x); }, 0, 1).value == pi / 2,
               boost::test_tools::tolerance(1e-12));
}

BOOST_AUTO_TEST_CASE(a_kink_or_a_jump_is_found_wherever_it_hides) {
    for (const double at : {1e-5, 0.1, 1.0 / 3, 0.5, 0.500001, 0.749999, 0.99999}) {
        BOOST_TEST(integrate([&](double x) { return std::abs(x - at); }, 0, 1).value ==
                   (at * at + (1 - at) * (1 - at)) / 2);
        BOOST_TEST(integrate([&](double x) { return x < at ? 1.0 : 2.0; }, 0, 1).value == 2 - at);
    }
}

BOOST_AUTO_TEST_CASE(an_integral_with_no_value_is_an_error) {
    BOOST_CHECK_THROW(integrate([](double x) { return 1 / x; }, 0, 1), impl::NotConverged);
    BOOST_CHECK_THROW(integrate([](double x) { return 1 / (1 - x); }, 0, 1), impl::NotConverged);
    BOOST_CHECK_THROW(integrate([](double x) { return std::sin(1e9 * x); }, 0, 1),
                      impl::NotConverged);
    BOOST_CHECK_THROW(integrate([](double x) { return std::sqrt(x); }, -1, 1), std::domain_error);
}

BOOST_AUTO_TEST_SUITE_END()
