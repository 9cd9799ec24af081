// Plain mathematics: the C library on one side, and MPFR on the other.
#include <algorithm>
#include <cmath>
#include <type_traits>

#include "evaluation/call.hpp"
#include "functions/table.hpp"
#include "support/limits.hpp"

namespace cartaudit {
namespace {

using reference::Real;
using std::abs, std::acos, std::asin, std::atan, std::atan2, std::ceil, std::cos, std::cosh;
using std::exp, std::floor, std::log, std::log10, std::pow, std::round, std::sin, std::sinh;
using std::sqrt, std::tan, std::tanh, std::trunc;

/// For functions that Boost 1.74 would otherwise approximate with its own generic code.
template <double (*InDouble)(double), int (*InMpfr)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t)>
struct Direct {
    double operator()(double x) const { return InDouble(x); }
    Real operator()(const Real& x) const {
        Real result;
        InMpfr(result.backend().data(), x.backend().data(), MPFR_RNDN);
        return result;
    }
};

double hypotenuse(double x, double y) {
    return std::hypot(x, y);
}

Real hypotenuse(const Real& x, const Real& y) {
    return sqrt(x * x + y * y);
}

/// The argument, or ±1 if only rounding has taken it past that.
template <class Side>
typename Side::Number within_one(Call<Side>& c) {
    return abs(c[0]) > 1 && c.run().compare(abs(c[0]), 1) == 0 ? round(c[0]) : c[0];
}

/// `x`, or the nearest multiple of one half if only rounding keeps it from being that.
template <class Side>
typename Side::Number settled(Call<Side>& c, const typename Side::Number& x) {
    const typename Side::Number nearest = round(2 * x) / 2;
    return c.run().compare(x, nearest) == 0 ? nearest : x;
}

template <class Side, class Rounding>
typename Side::Number to_decimals(Call<Side>& c, Rounding rounding) {
    using Number = typename Side::Number;
    const long decimals = c.whole(1, -limits::exponent, limits::exponent);
    const Number scale = pow(Number(10), Number(std::abs(decimals)));
    return decimals >= 0 ? rounding(settled(c, c[0] * scale)) / scale
                         : rounding(settled(c, c[0] / scale)) * scale;
}

/// Whether only the rounding of the argument keeps `value`, its sine or cosine, from being zero.
template <class Side>
bool vanishes(Call<Side>& c, const typename Side::Number& value) {
    const double size = std::min(std::abs(Side::to_double(c[0])), 8.0);
    const bool tie = std::abs(Side::to_double(value)) < 1e-9 && size > 1 &&
                     abs(value) <= c.run().tolerance * size;
    c.run().assumed_a_tie = c.run().assumed_a_tie || tie;
    return tie;
}

// No precision holds a right angle, and rounding would put it on either side by chance. These reach
// it from zero, so that a pole stays on the globe and atan(tan(90deg)) is 90°.
template <class Side>
typename Side::Number sine(Call<Side>& c) {
    const typename Side::Number value = sin(c[0]);
    return vanishes(c, value) && value * cos(c[0]) * c[0] > 0 ? -value : value;
}

template <class Side>
typename Side::Number cosine(Call<Side>& c) {
    const typename Side::Number value = cos(c[0]);
    return vanishes(c, value) && value * sin(c[0]) * c[0] < 0 ? -value : value;
}

template <class Side>
typename Side::Number tangent(Call<Side>& c) {
    const typename Side::Number value = tan(c[0]);
    const double size = std::abs(Side::to_double(value));
    return size < 1e-9 || size > 1e9 ? sine(c) / cosine(c) : value;
}

void add_trigonometry(FunctionTable& t) {
    t.add("sin(x)", "Sine", [](auto& c) { return sine(c); }, {"cos(x)"});
    t.add("cos(x)", "Cosine", [](auto& c) { return cosine(c); }, {"-sin(x)"});
    t.add("tan(x)", "Tangent", [](auto& c) { return tangent(c); }, {"sec(x)^2"});
    t.add("sec(x)", "Secant", [](auto& c) { return 1 / cosine(c); }, {"sec(x)*tan(x)"});
    t.add("csc(x)", "Cosecant", [](auto& c) { return 1 / sine(c); }, {"-csc(x)*cot(x)"});
    t.add("cot(x)", "Cotangent", [](auto& c) { return cosine(c) / sine(c); }, {"-csc(x)^2"});
    t.add("hav(x)", "Haversine", [](auto& c) { return sin(c[0] / 2) * sin(c[0] / 2); },
          {"sin(x)/2"});
    t.add("asin(x)", "Arcsine", [](auto& c) { return asin(within_one(c)); }, {"1/sqrt(1 - x^2)"});
    t.add("acos(x)", "Arccosine", [](auto& c) { return acos(within_one(c)); },
          {"-1/sqrt(1 - x^2)"});
    t.add("atan(x)", "Arctangent", [](auto& c) { return atan(c[0]); }, {"1/(1 + x^2)"});
    t.add("atan2(y, x)", "The angle of the point (x, y)", [](auto& c) { return atan2(c[0], c[1]); },
          {"x/(x^2 + y^2)", "-y/(x^2 + y^2)"});
    t.add("degrees(x)", "Radians to degrees",
          [](auto& c) { return std::decay_t<decltype(c)>::side::to_degrees(c[0]); }, {"180/pi"});
    t.add("radians(x)", "Degrees to radians",
          [](auto& c) { return std::decay_t<decltype(c)>::side::to_radians(c[0]); }, {"deg"});
}

void add_exponentials(FunctionTable& t) {
    t.add("exp(x)", "Exponential", [](auto& c) { return exp(c[0]); }, {"exp(x)"});
    const auto logarithm = [](auto& c) { return log(c[0]); };
    t.add("ln(x)", "Natural logarithm", logarithm, {"1/x"});
    t.add("log(x)", "Natural logarithm", logarithm, {"1/x"});
    t.add("log10(x)", "Common logarithm", [](auto& c) { return log10(c[0]); }, {"1/(x*ln(10))"});
    t.add("sqrt(x)", "Square root", [](auto& c) { return sqrt(c.run().not_negative(c[0])); },
          {"1/(2*sqrt(x))"});
    t.add("cbrt(x)", "Cube root", [](auto& c) { return Direct<::cbrt, mpfr_cbrt>{}(c[0]); },
          {"1/(3*cbrt(x)^2)"});
    t.add("hypot(x, y)", "The root of x² + y²", [](auto& c) { return hypotenuse(c[0], c[1]); },
          {"x/hypot(x, y)", "y/hypot(x, y)"});
    t.add("sinh(x)", "Hyperbolic sine", [](auto& c) { return sinh(c[0]); }, {"cosh(x)"});
    t.add("cosh(x)", "Hyperbolic cosine", [](auto& c) { return cosh(c[0]); }, {"sinh(x)"});
    t.add("tanh(x)", "Hyperbolic tangent", [](auto& c) { return tanh(c[0]); }, {"1/cosh(x)^2"});
    t.add("asinh(x)", "Inverse of sinh",
          [](auto& c) { return Direct<::asinh, mpfr_asinh>{}(c[0]); }, {"1/sqrt(x^2 + 1)"});
    t.add("acosh(x)", "Inverse of cosh",
          [](auto& c) { return Direct<::acosh, mpfr_acosh>{}(1 + c.run().not_negative(c[0] - 1)); },
          {"1/sqrt(x^2 - 1)"});
    t.add("atanh(x)", "Inverse of tanh",
          [](auto& c) { return Direct<::atanh, mpfr_atanh>{}(c[0]); }, {"1/(1 - x^2)"});
}

void add_steps(FunctionTable& t) {
    // At 0 the slope of abs is taken from the right.
    t.add("abs(x)", "Absolute value", [](auto& c) { return abs(c[0]); }, {"if(x < 0, -1, 1)"});
    t.add("sign(x)", "-1, 0 or 1",
          [](auto& c) { return std::decay_t<decltype(c[0])>(c.run().compare(c[0], 0)); }, {"0"});
    t.add("floor(x)", "The whole number below", [](auto& c) { return floor(settled(c, c[0])); },
          {"0"});
    t.add("ceil(x)", "The whole number above", [](auto& c) { return ceil(settled(c, c[0])); },
          {"0"});
    t.add("round(x, n = 0)", "x rounded to n decimals; a tie goes away from zero",
          [](auto& c) { return to_decimals(c, [](const auto& x) { return round(x); }); }, {"0"});
    t.add("truncate(x, n = 0)", "x cut off after n decimals",
          [](auto& c) { return to_decimals(c, [](const auto& x) { return trunc(x); }); }, {"0"});
    t.add("min(a, b)", "The least", [](auto& c) { return std::min(c[0], c[1]); },
          {"if(a <= b, 1, 0)", "if(a <= b, 0, 1)"})
        .variadic = true;
    t.add("max(a, b)", "The greatest", [](auto& c) { return std::max(c[0], c[1]); },
          {"if(a >= b, 1, 0)", "if(a >= b, 0, 1)"})
        .variadic = true;
}

}  // namespace

void add_mathematics(FunctionTable& table) {
    table.twin = "";
    add_trigonometry(table);
    add_exponentials(table);
    add_steps(table);
}

}  // namespace cartaudit
