#include <fmt/core.h>

#include <boost/test/unit_test.hpp>
#include <string>

#include "evaluation/reference_value.hpp"
#include "expression/parity.hpp"
#include "expression/scope.hpp"
#include "support/random.hpp"

using namespace cartaudit;

namespace {

std::string digits_of(const std::string& text, unsigned digits = 20) {
    return reference_value(Expression(Scope().compile({text})), {}, digits).text(digits);
}

/// Both sides must give `left` the value that the reference gives `right`.
void check_identity(const std::string& left, const std::string& right, const std::string& f = "t") {
    BOOST_TEST_CONTEXT(left) {
        Scope with_f;
        with_f.define("f(t)", {f});
        const Expression expression(Scope().compile({left}));
        const Ball value = reference_value(expression, {}, 25);
        const Ball expected = reference_value(Expression(with_f.compile({right})), {}, 25);
        BOOST_TEST(
            (abs(value.centre - expected.centre) <= abs(expected.centre) * power_of_ten(-24)));
        BOOST_TEST(check_impl(expression, {}, value).disagreement == "");
    }
}

std::string refusal_of(const std::string& text) {
    try {
        (void)digits_of(text);
    } catch (const std::exception& error) {
        return error.what();
    }
    return "";
}

struct Generated {
    std::string text;
    Rational value;
    int precedence = 3;
};

/// A random sum or product, with only the brackets that precedence needs, and its exact value.
Generated generate(Random& random, int depth) {
    if (depth == 0) {
        const auto tenths = static_cast<int>(1 + random.below(99));
        return {fmt::format("{}.{}", tenths / 10, tenths % 10), Rational(tenths, 10)};
    }
    const Generated a = generate(random, depth - 1);
    const Generated b =
        generate(random, static_cast<int>(random.below(static_cast<unsigned>(depth))));
    const auto under = [](const Generated& part, int precedence) {
        return part.precedence < precedence ? "(" + part.text + ")" : part.text;
    };
    switch (random.below(b.value == 0 ? 4 : 5)) {
        case 0:
            return {a.text + " + " + b.text, a.value + b.value, 0};
        case 1:
            return {a.text + "-" + under(b, 1), a.value - b.value, 0};
        case 2:
            return {under(a, 1) + "*" + under(b, 1), a.value * b.value, 1};
        case 3:
            return {"-" + under(a, 3) + "^2", -a.value * a.value, 2};
        default:
            return {under(a, 1) + " / " + under(b, 2), a.value / b.value, 1};
    }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(language_test)

BOOST_AUTO_TEST_CASE(powers_group_to_the_right_and_bind_tighter_than_minus) {
    BOOST_TEST(digits_of("2^3^2") == "512");
    BOOST_TEST(digits_of("-2^2") == "-4");
    BOOST_TEST(digits_of("2^-2") == "0.25");
    BOOST_TEST(digits_of("2**3 − 1") == "7");
}

BOOST_AUTO_TEST_CASE(random_arithmetic_has_its_exact_value) {
    Random random(4);
    for (int i = 0; i < 300; ++i) {
        const Generated made = generate(random, 4);
        const Expression expression(Scope().compile({made.text}));
        const Ball ball = reference_value(expression, {}, 15);
        BOOST_TEST(
            (abs(ball.centre - made.value) <= ball.radius + abs(made.value) * power_of_ten(-30)),
            made.text);
        BOOST_TEST(check_impl(expression, {}, ball).disagreement == "", made.text);
    }
}

BOOST_AUTO_TEST_CASE(mangled_text_is_refused_with_a_message_or_compiles) {
    const std::string sound =
        R"(if(1 < 2, x("+proj=moll", 28°38'N, -1.5e-3deg), solve(t^2 = 2, t, 1)))";
    Random random(5);
    int refused = 0;
    for (int i = 0; i < 2000; ++i) {
        std::string text = sound;
        text[random.below(text.size())] = static_cast<char>(random.below(256));
        try {
            (void)Scope().compile({text});
        } catch (const InputError& error) {
            refused += error.message().empty() ? 0 : 1;
        }
    }
    BOOST_TEST(refused > 1500);
}

BOOST_AUTO_TEST_CASE(decimals_reach_the_reference_exactly) {
    BOOST_TEST(digits_of("0.1 + 0.2", 40) == "0.3" + std::string(39, '0'));
    BOOST_TEST(digits_of("pi", 50) == "3.1415926535897932384626433832795028841971693993751");
    check_identity("28°38'N", "(28 + 38/60)*pi/180");
    check_identity("38°24'27.65\"S", "-(38 + 24/60 + 27.65/3600)*deg");
    check_identity("5%", "1/20");
}

BOOST_AUTO_TEST_CASE(digits_lost_to_cancellation_are_recovered) {
    BOOST_TEST(digits_of("(1 + 1e-80) - 1", 3) == "1.00e-80");
    BOOST_TEST(digits_of("(1 + 1e-900) - 1", 3) == "1.00e-900");
    BOOST_TEST(digits_of("1 - cos(1e-30)", 3) == "5.00e-61");
    BOOST_TEST(digits_of("1/((1 + 1e-60) - 1)", 3) == "1.00e+60");
    BOOST_TEST(digits_of("if(1 + 1e-60 > 1, 1, 2)") == "1");
    BOOST_TEST(digits_of("x('+proj=sinu', 1, 90deg - 1e-50)", 3) == "1.00e-50");
}

BOOST_AUTO_TEST_CASE(rounding_noise_is_not_shown_as_digits) {
    BOOST_TEST(digits_of("sin(pi)") == "0");
    BOOST_TEST(digits_of("sqrt(1 - sin(90deg)^2)") == "0");
    BOOST_TEST(digits_of("angular_distortion('+proj=merc', 1, 1)") == "0");
    BOOST_CHECK_THROW(digits_of("tan(90deg)"), reference::NotConverged);
}

BOOST_AUTO_TEST_CASE(a_decimal_tie_rounds_away_from_zero) {
    check_identity("round(0.0645, 3)", "0.065");
    check_identity("round(-2.675, 2)", "-2.68");
    check_identity("truncate(0.29, 2)", "0.29");
    check_identity("floor(0.1*30)", "3");
}

BOOST_AUTO_TEST_CASE(bound_variables_meet_their_closed_forms) {
    check_identity("integral(1/(1 + t^2), t, 0, 1)", "pi/4");
    check_identity("integral(1/sqrt(1 - t^2), t, 0, 1)", "pi/2");
    check_identity("sum(i^2, i, 1, 100)", "338350");
    check_identity("maximum(t*exp(-t), t, 0, 5)", "exp(-1)");
    check_identity("argmin(abs(t - 0.3), t, 0, 1)", "0.3");
    check_identity("argmax(sin(t), t, 0, 3)", "pi/2");
    check_identity("diff(solve(t^3 = u, t, 1), u, 8)", "1/12");
    check_identity("diff(integral(t*u, t, 0, u), u, 2)", "6");
}

BOOST_AUTO_TEST_CASE(solve_finds_the_nearest_root) {
    check_identity("solve(sin(t) = 0, t, 1.6)", "pi");
    check_identity("solve(t^2 = 2, t, -0.1)", "-sqrt(2)");
    check_identity("solve(tan(t) = 0, t, 1.7)", "pi");
    check_identity("solve(ln(t) = -5, t, 1)", "exp(-5)");
    check_identity("solve((t - 1)^2*(t - 9) = 0, t, 0.7)", "1");
    BOOST_TEST(refusal_of("solve(t^2 = -1, t, 1)").find("no root") != std::string::npos);
}

BOOST_AUTO_TEST_CASE(every_derivative_rule_meets_a_difference_quotient) {
    for (const std::string call : {"sin(t)",
                                   "cos(t)",
                                   "tan(t)",
                                   "sec(t)",
                                   "csc(t)",
                                   "cot(t)",
                                   "hav(t)",
                                   "asin(t)",
                                   "acos(t)",
                                   "atan(t)",
                                   "atan2(t, 1 - t)",
                                   "exp(t)",
                                   "ln(t)",
                                   "log10(t)",
                                   "sqrt(t)",
                                   "cbrt(t)",
                                   "hypot(t, 2*t)",
                                   "sinh(t)",
                                   "cosh(t)",
                                   "tanh(t)",
                                   "asinh(t)",
                                   "acosh(1 + t)",
                                   "atanh(t)",
                                   "abs(-t)",
                                   "t^t",
                                   "degrees(t)",
                                   "radians(t)",
                                   "min(t, 1, 2*t)",
                                   "max(t, 0, 2*t)",
                                   "reduced_latitude(t, 'WGS84')",
                                   "geocentric_latitude(t, 'WGS84')",
                                   "authalic_latitude(t, 'WGS84')",
                                   "inverse_reduced_latitude(t, 'WGS84')",
                                   "inverse_geocentric_latitude(t, 'WGS84')",
                                   "inverse_authalic_latitude(t, 'WGS84')",
                                   "zone_area(t, 'WGS84')",
                                   "meridian_arc(t, 'WGS84')",
                                   "inverse_meridian_arc(t*1e6, 'WGS84')",
                                   "x('aitoff', t, 2*t)",
                                   "y('aitoff', t, 2*t)",
                                   "dx_dlat('aitoff', 1, t)",
                                   "dy_dlat('aitoff', 1, t)"}) {
        check_identity("diff(" + call + ", t, 0.3)", "(f(0.3 + 1e-20) - f(0.3 - 1e-20))/2e-20",
                       call);
    }
}

BOOST_AUTO_TEST_CASE(symmetry_is_claimed_only_where_the_form_proves_it) {
    Scope scope;
    const NodePtr t = scope.declare("t", {});
    const auto is = [&](const char* text, Parity parity) {
        return parity_of(scope.compile({text}), t.get()) == parity;
    };
    BOOST_TEST(is("t*(1 - t^2) + sign(t)*abs(t)^6.41", Parity::odd));
    BOOST_TEST(is("cos(solve(2*u + sin(2*u) = pi*sin(t), u, t))", Parity::even));
    BOOST_TEST(is("t + t^2", Parity::unknown));
    BOOST_TEST(is("if(t < 1, t, 2*t)", Parity::unknown));
    BOOST_TEST(is("solve(exp(u) = 2 + t, u, t)", Parity::unknown));
}

BOOST_AUTO_TEST_CASE(a_message_names_the_cause_and_the_mend) {
    const auto says = [](const std::string& text, const std::string& part) {
        BOOST_TEST(refusal_of(text).find(part) != std::string::npos,
                   text << ": " << refusal_of(text));
    };
    says("autalic_radius('WGS84')", "did you mean 'authalic_radius'?");
    says("2 pi", "write '*'");
    says("sin(1", "add the missing ')'");
    says("x('moll', 0, 45)", "write degrees as 45deg");
    says("sqrt(-1)", "sqrt(-1) has no finite real value");
    says("zone_area(1, 'wgs84')", "did you mean 'WGS84'?");
    says(std::string(5000, '(') + "1" + std::string(5000, ')'), "nests more than");
    says(std::string(5000, '-') + "1", "nests more than");
    says("9^9^9^9", "no finite real value");
    says("sum(i, i, 1, 1e9)", "at most");
}

BOOST_AUTO_TEST_SUITE_END()
