// A value from the reference, and how far it can be trusted.
#pragma once

#include <boost/multiprecision/gmp.hpp>
#include <string>

namespace cartaudit {

/// Exact, so that a comparison with a printed number adds no error and needs no precision.
using Rational = boost::multiprecision::number<boost::multiprecision::gmp_rational,
                                               boost::multiprecision::et_off>;
using Integer =
    boost::multiprecision::number<boost::multiprecision::gmp_int, boost::multiprecision::et_off>;

Rational power_of_ten(long exponent);
/// The e with 10^e <= |value| < 10^(e + 1). `value` is not zero.
long decimal_exponent(const Rational& value);
/// A tie goes away from zero.
Integer nearest_integer(const Rational& value);
double to_double(const Rational& value);

/// The true value lies within `radius` of `centre`.
struct Ball {
    Rational centre;
    Rational radius;

    /// About how many significant digits the radius leaves.
    [[nodiscard]] long digits() const;
    /// Whether all of the ball rounds to the same `count` significant digits.
    [[nodiscard]] bool settles(unsigned count) const;
    /// Only established digits: `count` of them, one more if the value is a tie at `count`, or as
    /// many as there are. An exact value has no trailing zeros, and a ball about zero is "0".
    [[nodiscard]] std::string text(unsigned count) const;
};

}  // namespace cartaudit
