#include <vector>

#include "numerics/tabulated.hpp"
#include "support.hpp"

using namespace cartaudit::reference;

namespace {

/// Both sides of every entry of the tables and of every point between two, then extreme sizes.
std::vector<Real> positive_arguments() {
    std::vector<Real> arguments;
    for (int k = 1; k <= 1100; ++k) {
        for (const Real& offset : {Real(0), pi() / 1e9, -pi() / 1e5, pi() / 4000}) {
            arguments.push_back(Real(k) / 512 + offset);
        }
    }
    for (const long exponent : {-100'000, -2000, -90, -30, 7, 90, 2000}) {
        arguments.push_back(scaled(pi(), exponent));
        arguments.push_back(1 + scaled(pi(), exponent));
    }
    return arguments;
}

/// The greatest error of `ours` in units in the last place. MPFR's `theirs` is correctly rounded.
template <class Ours, class Theirs>
double worst_error(const Ours& ours, const Theirs& theirs) {
    double worst = 0;
    for (const unsigned digits : {15, 24, 38, 42, 95, 100}) {
        const Precision working(digits);
        for (const Real& x : positive_arguments()) {
            const Real truth = theirs(x);
            const long last_place =
                truth == 0 ? -10'000 : mpfr_get_exp(truth.backend().data()) - working_bits();
            const double error = to_double(scaled(abs(ours(x) - truth), -last_place));
            worst = std::isnan(error) ? HUGE_VAL : std::max(worst, error);
        }
    }
    return worst;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(reference_tabulated_test)

BOOST_AUTO_TEST_CASE(logarithms_are_within_four_units_of_mpfr) {
    BOOST_TEST(worst_error(ln, [](const Real& x) { return log(x); }) <= 4);
}

BOOST_AUTO_TEST_CASE(circular_functions_are_within_four_units_of_mpfr) {
    for (const int sign : {-1, 1}) {
        BOOST_TEST(worst_error([&](const Real& x) { return arctan(sign * x); },
                               [&](const Real& x) { return atan(sign * x); }) <= 4);
        const auto angle = [&](const Real& x) { return sign * (x <= 1 ? x : 1 / x); };
        BOOST_TEST(worst_error([&](const Real& x) { return small_sin_cos(angle(x)).sin; },
                               [&](const Real& x) { return sin(angle(x)); }) <= 4);
        BOOST_TEST(worst_error([&](const Real& x) { return small_sin_cos(angle(x)).cos; },
                               [&](const Real& x) { return cos(angle(x)); }) <= 4);
    }
}

BOOST_AUTO_TEST_CASE(powers_are_within_sixteen_units_of_mpfr) {
    for (const double exponent : {-0.75, 0.2471, 1.67084, 4.2, 300.0}) {
        BOOST_TEST(worst_error([&](const Real& x) { return power(x, exponent); },
                               [&](const Real& x) { return pow(x, Real(exponent)); }) <= 16);
    }
}

BOOST_AUTO_TEST_CASE(the_ends_of_the_domains_are_exact) {
    const Precision working(30);
    const Real infinity = HUGE_VAL;
    BOOST_TEST((ln(0) == -infinity && ln(infinity) == infinity && isnan(ln(-1))));
    BOOST_TEST((arctan(0) == 0 && arctan(1) == pi() / 4 && arctan(-infinity) == -pi() / 2));
    BOOST_TEST((small_sin_cos(0).sin == 0 && small_sin_cos(0).cos == 1));
    BOOST_TEST((power(0, 0.3) == 0 && power(1, 0.3) == 1 && power(-2, 3) == -8));
    BOOST_TEST((isnan(power(-2, 0.3)) && isnan(arctan(not_a_number()))));
}

BOOST_AUTO_TEST_SUITE_END()
