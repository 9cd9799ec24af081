#include "audit/digits.hpp"

#include <cfloat>

namespace cartaudit {
namespace {

double finite_double(const Rational& value) {
    return abs(value) > Rational(DBL_MAX) ? value.sign() * DBL_MAX : to_double(value);
}

}  // namespace

Rational exact_last_place(const PrintedNumber& number) {
    return power_of_ten(number.exponent) / number.divisor;
}

Rational exact_value(const PrintedNumber& number) {
    return Rational(Integer(number.digits)) * exact_last_place(number) * (number.negative ? -1 : 1);
}

double half_unit_of(PrintedNumber number) {
    number.negative = false;
    number.digits = "1";
    return Exact::from(number).to_double() / 2;
}

std::optional<Verdict> compare_digits(const PrintedNumber& number, const Ball& truth,
                                      bool ties_are_exact) {
    // How far the truth lies beyond the printed number, away from zero, in last places. An unsigned
    // zero can be the cut-off value of either sign.
    const Rational unit = exact_last_place(number);
    const bool negative = number.negative || (number.digits == "0" && truth.centre < 0);
    Rational beyond = (truth.centre - exact_value(number)) / unit * (negative ? -1 : 1);

    for (const Rational& boundary : {Rational(-1, 2), Rational(1, 2), Rational(1)}) {
        if (truth.radius > 0 && abs(beyond - boundary) <= truth.radius / unit) {
            if (!ties_are_exact || truth.radius * 1'000'000 > unit) {
                return std::nullopt;
            }
            beyond = boundary;
        }
    }
    if (abs(beyond) <= Rational(1, 2)) {
        return Verdict::confirmed;
    }
    if (beyond.sign() > 0 && beyond < 1) {
        return number.continues ? Verdict::confirmed : Verdict::truncated;
    }
    return Verdict::discrepant;
}

std::string set_like(const PrintedNumber& model, const Rational& value) {
    const Integer units = nearest_integer(value / exact_last_place(model));
    return print_like(model, units < 0, abs(units).str());
}

Gap gap_between(const PrintedNumber& number, const Rational& truth) {
    const Rational gap = exact_value(number) - truth;
    return {.absolute = finite_double(gap),
            .relative = truth != 0 ? std::optional(finite_double(gap / abs(truth))) : std::nullopt,
            .last_places = finite_double(gap / exact_last_place(number))};
}

}  // namespace cartaudit
