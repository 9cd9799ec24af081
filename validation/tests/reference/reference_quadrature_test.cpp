#include <stdexcept>

#include "cartaudit/reference/quadrature.hpp"
#include "support.hpp"

using namespace cartaudit::reference;
using namespace cartaudit::reference::testing;

BOOST_FIXTURE_TEST_SUITE(reference_quadrature_test, At30Digits)

BOOST_AUTO_TEST_CASE(a_later_call_gets_more_digits_than_the_first) {
    for (const int digits : {20, 200}) {
        const Precision working(digits + 8);
        const auto f = [](const Real& x) { return 4 / (1 + x * x); };
        BOOST_TEST(agree(integrate(f, 0, 1, digits).value, pi(), digits));
    }
}

BOOST_AUTO_TEST_CASE(singular_ends_are_integrated) {
    BOOST_TEST(agree(integrate([](const Real& x) { return log(x); }, 0, 1, 20).value, -1, 20));
    BOOST_TEST(agree(integrate([](const Real& x) { return 1 / sqrt(x); }, 0, 1, 20).value, 2, 20));
    const auto circle = [](const Real& x) { return sqrt(1 - x * x); };
    BOOST_TEST(agree(integrate(circle, 1, -1, 20).value, -pi() / 2, 20));
}

BOOST_AUTO_TEST_CASE(an_unresolved_end_fails_and_more_precision_mends_it) {
    const auto f = [](const Real& x) { return 1 / sqrt(1 - x * x); };
    BOOST_CHECK_THROW(integrate(f, 0, 1, 20), NotConverged);
    const Precision high(48);
    BOOST_TEST(agree(integrate(f, 0, 1, 20).value, pi() / 2, 20));
}

BOOST_AUTO_TEST_CASE(a_jump_or_a_kink_is_found_wherever_it_lies) {
    for (int i = 0; i <= 60; ++i) {
        const Real c = i == 0 ? Real("1e-9") : (i == 60 ? 1 - Real("1e-9") : sqrt(Real(i) / 60));
        const auto jump = [&](const Real& x) { return exp(x) + (x < c ? 1 : 0); };
        const auto kink = [&](const Real& x) { return abs(x - c); };
        BOOST_TEST(agree(integrate(jump, 0, 1, 20).value, expm1(Real(1)) + c, 20));
        BOOST_TEST(agree(integrate(kink, 0, 1, 20).value, c * c - c + 0.5, 20));
    }
}

BOOST_AUTO_TEST_CASE(a_vanishing_integral_is_judged_by_its_magnitude) {
    const Integral wave = integrate([](const Real& x) { return sin(x); }, 0, 2 * pi(), 20);
    BOOST_TEST(within(wave.value, 0, 4e-20));
    BOOST_TEST(within(wave.magnitude, 4, 0.2));
}

BOOST_AUTO_TEST_CASE(what_has_no_integral_gets_no_value) {
    const auto pole = [](const Real& x) { return 1 / x; };
    BOOST_CHECK_THROW(integrate(pole, 0, 1, 15), NotConverged);
    BOOST_CHECK_THROW(integrate(pole, -1, sqrt(Real(2)), 15), NotConverged);
    BOOST_CHECK_THROW(integrate([](const Real& x) { return sin(1 / x); }, 0, 1, 15), NotConverged);
    BOOST_CHECK_THROW(integrate([](const Real& x) { return sqrt(x); }, -1, 1, 15),
                      std::domain_error);
}

BOOST_AUTO_TEST_SUITE_END()
