#include "evaluation/ball.hpp"

#include <fmt/core.h>

#include <cmath>
#include <limits>

namespace cartaudit {
namespace {

struct Rounded {
    Integer digits;
    long exponent = 0;  ///< Of the leading digit.
    bool operator==(const Rounded& other) const {
        return digits == other.digits && exponent == other.exponent;
    }
};

Rounded round_to(const Rational& size, long count) {
    const long exponent = decimal_exponent(size);
    const Integer digits = nearest_integer(size * power_of_ten(count - 1 - exponent));
    const bool carried = Rational(digits) == power_of_ten(count);
    return carried ? Rounded{digits / 10, exponent + 1} : Rounded{digits, exponent};
}

std::string set_out(std::string digits, long exponent, long count) {
    const auto length = static_cast<long>(digits.size());
    if (exponent < -5 || exponent >= count) {
        return fmt::format("{}{}{}e{:+}", digits[0], length > 1 ? "." : "", digits.substr(1),
                           exponent);
    }
    if (exponent < 0) {
        return "0." + std::string(static_cast<std::size_t>(-exponent - 1), '0') + digits;
    }
    if (exponent + 1 >= length) {
        return digits + std::string(static_cast<std::size_t>(exponent + 1 - length), '0');
    }
    return digits.insert(static_cast<std::size_t>(exponent + 1), ".");
}

}  // namespace

Rational power_of_ten(long exponent) {
    const Rational power(pow(Integer(10), static_cast<unsigned>(std::abs(exponent))));
    return exponent >= 0 ? power : 1 / power;
}

long decimal_exponent(const Rational& value) {
    const mpq_srcptr raw = value.backend().data();
    auto exponent = static_cast<long>(mpz_sizeinbase(mpq_numref(raw), 10)) -
                    static_cast<long>(mpz_sizeinbase(mpq_denref(raw), 10)) + 1;
    // GMP's counts of digits can each be one too many.
    const Rational size = abs(value);
    for (Rational power = power_of_ten(exponent); power > size; power /= 10) {
        --exponent;
    }
    return exponent;
}

Integer nearest_integer(const Rational& value) {
    const Integer size =
        (2 * abs(numerator(value)) + denominator(value)) / (2 * denominator(value));
    return value < 0 ? -size : size;
}

double to_double(const Rational& value) {
    return mpq_get_d(value.backend().data());
}

long Ball::digits() const {
    if (radius == 0) {
        return std::numeric_limits<int>::max();
    }
    return abs(centre) <= radius ? 0 : decimal_exponent(centre / radius);
}

bool Ball::settles(unsigned count) const {
    return radius == 0 || (abs(centre) > radius && round_to(abs(centre) - radius, count) ==
                                                       round_to(abs(centre) + radius, count));
}

std::string Ball::text(unsigned count) const {
    if (abs(centre) <= radius) {
        return "0";
    }
    if (!settles(count)) {
        count =
            settles(count + 1) ? count + 1 : std::min(count, static_cast<unsigned>(digits()) + 1);
        while (count > 1 && !settles(count)) {
            --count;
        }
    }
    const Rounded rounded = round_to(abs(centre), count);
    std::string shown = rounded.digits.str();
    const bool exact =
        radius == 0 &&
        Rational(rounded.digits) * power_of_ten(rounded.exponent + 1 - count) == abs(centre);
    if (exact) {
        shown.erase(shown.find_last_not_of('0') + 1);
    }
    return (centre < 0 ? "-" : "") + set_out(shown, rounded.exponent, count);
}

}  // namespace cartaudit
