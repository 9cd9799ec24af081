#include "expression/exact.hpp"

#include <fmt/core.h>

#include <cstdlib>
#include <numbers>

namespace cartaudit {

Exact Exact::from(double value) {
    return {fmt::format("{}", value)};
}

Exact Exact::from(const PrintedNumber& number) {
    const int exponent = number.exponent - (number.unit == PrintedNumber::Unit::percent ? 2 : 0);
    return {fmt::format("{}{}e{}", number.negative ? "-" : "", number.digits, exponent),
            number.divisor, number.unit == PrintedNumber::Unit::degrees};
}

double Exact::to_double() const {
    const double value = std::strtod(decimal.c_str(), nullptr) / divisor;
    return degrees ? value / 180 * std::numbers::pi : value;
}

}  // namespace cartaudit
