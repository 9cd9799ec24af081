#include "text/printed_number.hpp"

#include <fmt/core.h>

#include <boost/test/unit_test.hpp>
#include <cmath>
#include <string>

#include "refusal.hpp"
#include "support/limits.hpp"
#include "support/random.hpp"
#include "text/typeset_number.hpp"
#include "text/typography.hpp"

using namespace cartaudit;

namespace {

/// The exact value, as in "-13826765e-2/3600°".
std::string exactly(const PrintedNumber& number) {
    return fmt::format("{}{}e{}{}{}{}", number.negative ? "-" : "", number.digits, number.exponent,
                       number.divisor == 1 ? "" : fmt::format("/{}", number.divisor),
                       number.unit == PrintedNumber::Unit::degrees   ? "°"
                       : number.unit == PrintedNumber::Unit::percent ? "%"
                                                                     : "",
                       number.continues ? "..." : "");
}

struct Spelling {
    const char* text;
    const char* meaning;
};

constexpr Spelling spellings[] = {
    {"0.757166", "757166e-6"},
    {" -0.0500 ", "-500e-4"},
    {"+.5", "5e-1"},
    {"5.", "5e0"},
    {"0.000", "0e-3"},
    {"−\u200B1.5", "-15e-1"},
    {"– 1.5", "-15e-1"},
    {"0·9003", "9003e-4"},
    {"6.371", "6371e-3"},
    {"0,371", "371e-3"},
    {"1234,567", "1234567e-3"},
    {"6,37", "637e-2"},
    {"6,371.5", "63715e-1"},
    {"6.371,5", "63715e-1"},
    {"6,378,137", "6378137e0"},
    {"6.378.137", "6378137e0"},
    {"6\u202F378\u00A0137", "6378137e0"},
    {"6’378’137.0", "63781370e-1"},
    {"3.14159 26535", "31415926535e-10"},
    {"0,123\u2009456\u20097", "1234567e-7"},
    {"1.2e-3", "12e-4"},
    {"1,20E+03", "120e1"},
    {"1.2D-03", "12e-4"},
    {"1.2 × 10^-3", "12e-4"},
    {"1.2×10⁻³", "12e-4"},
    {"1.2·10¹²", "12e11"},
    {"1.2 x 10−3", "12e-4"},
    {"1.2 \\times 10^{-3}", "12e-4"},
    {"10⁻⁶", "1e-6"},
    {"2.32 %", "232e-2%"},
    {"3.14159…", "314159e-5..."},
    {"44.90...°", "4490e-2°..."},
    {"44°.9037", "449037e-4°"},
    {"44,903º", "44903e-3°"},
    {"34° 80", "3480e-2°"},
    {"45deg", "45e0°"},
    {"1.5e-3°", "15e-4°"},
    {"41.0°W", "-410e-1°"},
    {"9.2 S", "-92e-1°"},
    {"45E", "45e0°"},
    {"S 9.2°", "-92e-1°"},
    {"28°38' N.", "1718e0/60°"},
    {"28° 38′.5", "17185e-1/60°"},
    {"28d38", "1718e0/60°"},
    {"-0°30'", "-30e0/60°"},
    {"7.5'", "75e-1/60°"},
    {"0.25″", "25e-2/3600°"},
    {"38d24'27.65\"", "13826765e-2/3600°"},
    {"38° 24’ 27,65” s", "-13826765e-2/3600°"},
    {"38°24'27''.65", "13826765e-2/3600°"},
    {"38d24m27.65s", "13826765e-2/3600°"},
    {"38:24:27.65", "13826765e-2/3600°"},
    {"38 24 27.65 W", "-13826765e-2/3600°"},
};

}  // namespace

BOOST_AUTO_TEST_SUITE(printed_number_test)

BOOST_AUTO_TEST_CASE(every_spelling_keeps_its_digits) {
    for (const auto& [text, meaning] : spellings) {
        BOOST_TEST_CONTEXT(text) {
            BOOST_CHECK_NO_THROW(BOOST_TEST(exactly(parse_printed(text)) == meaning));
        }
    }
}

BOOST_AUTO_TEST_CASE(what_is_not_one_number_is_refused_with_its_cause) {
    const Spelling faults[] = {
        {"", "not a number"},          {"-", "not a number"},
        {"nan", "not a number"},       {"12 km", "not a number"},
        {"1.2e", "not a number"},      {"1...5", "not one number"},
        {"--1", "not a number"},       {"12:", "not a number"},
        {"°", "not a number"},         {"1.5°30'", "not a number"},
        {"38°27\"", "not a number"},   {"5%N", "not a number"},
        {"1 2", "groups of three"},    {"1.5 2", "groups of three"},
        {"1.2.3", "groups of three"},  {"12,34,567", "groups of three"},
        {"34°80'", "60 or more"},      {"-45°S", "both a sign and a hemisphere"},
        {"1.2 × 103", "superscript"},  {"1e10000", "limit"},
        {"1e99999999999999", "limit"}, {"6,371", "--decimal point or --decimal comma"},
    };
    for (const Spelling& fault : faults) {
        BOOST_TEST(is_refused([&] { parse_printed(fault.text); }, fault.meaning), fault.text);
    }
    BOOST_TEST(parse_printed(std::string(limits::digits, '7')).digits.size() == limits::digits);
    BOOST_TEST(is_refused([] { parse_printed(std::string(limits::digits + 1, '7')); }, "too long"));
}

BOOST_AUTO_TEST_CASE(a_stated_decimal_mark_settles_a_lone_separator) {
    BOOST_TEST(parse_printed("6,371", DecimalMark::point).value() == 6371);
    BOOST_TEST(parse_printed("6,371", DecimalMark::comma).value() == 6.371);
    BOOST_TEST(parse_printed("6.371", DecimalMark::comma).value() == 6371);
    BOOST_TEST(is_refused([] { parse_printed("0.5", DecimalMark::comma); }, "--decimal point"));
    BOOST_TEST(is_refused([] { parse_printed("0,5", DecimalMark::point); }, "--decimal comma"));
}

BOOST_AUTO_TEST_CASE(a_sexagesimal_value_is_rounded_once) {
    BOOST_TEST(parse_printed("38°24'27.65\"").value() == 13826765.0 / 360000);
    BOOST_TEST(parse_printed("38°24'27.65\"").last_place() == 1.0 / 360000);
}

BOOST_AUTO_TEST_CASE(significant_figures_drop_only_zeros) {
    const PrintedNumber number = parse_printed("7520");
    BOOST_TEST(exactly(with_significant_figures(number, 3)) == "752e1");
    BOOST_TEST(print_like(with_significant_figures(number, 3), false, "753") == "7530");
    for (const int figures : {-1, 2, 5}) {
        BOOST_TEST(is_refused([&] { with_significant_figures(number, figures); }, "3 to 4"));
    }
}

BOOST_AUTO_TEST_CASE(a_number_is_set_in_the_style_of_its_model) {
    const Spelling styles[] = {
        {"0.757166", "-0.123456"},    {"6 371,1", "-12 345,6"},
        {"1.20e-03", "-1234.56e-03"}, {"1.2×10⁻³", "-12345.6 × 10^-3"},
        {"44°.9037", "-12°.3456"},    {"34° 8000", "-12° 3456"},
        {"2.3%", "-12345.6%"},        {"1° 02′ 03″ N", "34° 17' 36\" S"},
    };
    for (const auto& [model, expected] : styles) {
        BOOST_TEST(print_like(parse_printed(model), true, "123456") == expected);
    }
}

BOOST_AUTO_TEST_CASE(any_digits_set_in_any_style_are_read_back) {
    Random random(1);
    for (const Spelling& spelling : spellings) {
        const PrintedNumber model = parse_printed(spelling.text);
        for (int trial = 0; trial < 100; ++trial) {
            PrintedNumber wanted = model;
            wanted.continues = false;
            wanted.negative = random.below(2) == 0;
            wanted.digits = std::to_string(random.below(std::uint64_t{2} << random.below(36)));
            const std::string text = print_like(model, wanted.negative, wanted.digits);
            const DecimalMark mark = scan_number(spelling.text).decimal_mark == ','
                                         ? DecimalMark::comma
                                         : DecimalMark::point;
            BOOST_TEST_CONTEXT(spelling.text << " sets " << text) {
                BOOST_TEST(exactly(parse_printed(text, mark)) == exactly(wanted));
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(a_double_printed_in_full_is_read_back) {
    Random random(2);
    for (int trial = 0; trial < 2000; ++trial) {
        const double value =
            std::ldexp(random.uniform(-1, 1), static_cast<int>(random.below(600)) - 300);
        BOOST_TEST(parse_printed(fmt::format("{}", value)).value() == value);
        BOOST_TEST(parse_printed(fmt::format("{:.16E}", value)).value() == value);
    }
}

BOOST_AUTO_TEST_CASE(typeset_signs_become_plain_ones) {
    BOOST_TEST(plain_typography("−2·x²\u00A0× 28º38′1″\u200B φ") == "-2*x^2 * 28°38'1\" φ");
    BOOST_TEST(trim_spaces("\u00A0\t a b\u2009\uFEFF") == "a b");
}

BOOST_AUTO_TEST_SUITE_END()
