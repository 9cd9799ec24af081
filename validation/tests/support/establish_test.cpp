#include "support/establish.hpp"

#include <boost/test/unit_test.hpp>

using namespace cartaudit;
using reference::Precision;
using reference::Real;

namespace {

std::string digits_of(const std::function<Real()>& value, unsigned digits) {
    return establish([&] { return std::vector{value()}; }, digits)->front().text;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(establish_test)

BOOST_AUTO_TEST_CASE(digits_are_correctly_rounded) {
    BOOST_TEST(digits_of(reference::pi, 1) == "3");
    BOOST_TEST(digits_of(reference::pi, 5) == "3.1416");
    BOOST_TEST(digits_of(reference::pi, 33) == "3.14159265358979323846264338327950");
    BOOST_TEST(digits_of([] { return -reference::pi() / 1000; }, 3) == "-0.00314");
    BOOST_TEST(digits_of([] { return reference::pi() * 1000; }, 3) == "3.14e3");
    BOOST_TEST(digits_of([] { return Real("0.99996"); }, 4) == "1.000");
}

BOOST_AUTO_TEST_CASE(a_tie_goes_to_even_and_a_near_tie_does_not) {
    BOOST_TEST(digits_of([] { return Real("0.15"); }, 1) == "0.2");
    BOOST_TEST(digits_of([] { return Real("-0.125"); }, 2) == "-0.12");
    BOOST_TEST(digits_of([] { return Real("0.125") + Real("1e-70"); }, 2) == "0.13");
}

BOOST_AUTO_TEST_CASE(a_zero_made_by_cancellation_is_not_believed) {
    BOOST_TEST(digits_of([] { return (1 + Real("1e-300")) - 1; }, 3) == "1.00e-300");
}

BOOST_AUTO_TEST_CASE(the_rounding_error_of_a_zero_is_zero) {
    BOOST_TEST(digits_of([] { return Real(0); }, 20) == "0");
    BOOST_TEST(digits_of([] { return sin(reference::pi()); }, 20) == "0");
    BOOST_TEST(digits_of([] { return cbrt(abs(sin(reference::pi()))); }, 20) == "0");
}

BOOST_AUTO_TEST_CASE(a_failure_at_a_low_precision_asks_for_a_higher_one) {
    const auto fussy = [] {
        return Precision::digits() < 100 ? throw reference::NotConverged("too few") : Real(2);
    };
    BOOST_TEST(digits_of(fussy, 3) == "2.00");
}

BOOST_AUTO_TEST_CASE(a_value_that_never_settles_is_an_error) {
    BOOST_CHECK_THROW(digits_of([] { return Real(Precision::digits()); }, 5),
                      reference::NotConverged);
    BOOST_CHECK_THROW(digits_of([] { return tan(reference::pi() / 2); }, 5),
                      reference::NotConverged);
    BOOST_CHECK_THROW(digits_of([] { return sqrt(Real(-1)); }, 5), reference::NotConverged);
}

BOOST_AUTO_TEST_CASE(each_item_has_its_own_outcome) {
    const ItemComputation item = [](std::size_t i) -> ReferenceValues {
        if (i == 0) {
            return std::nullopt;
        }
        return std::vector{i == 1 ? reference::pi() : Real(Precision::digits())};
    };
    const auto items = establish_each(
        3, [&] { return item; }, 25);
    BOOST_TEST((!items[0].values && items[0].failure.empty()));
    BOOST_TEST(items[1].values->front().nearest == 3.141592653589793);
    BOOST_TEST(items[1].values->front().remainder == 1.2246467991473532e-16);
    BOOST_TEST(!items[2].failure.empty());
}

BOOST_AUTO_TEST_SUITE_END()
