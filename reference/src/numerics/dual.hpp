// Automatic differentiation, in forward mode.
#pragma once

#include <optional>
#include <utility>

#include "numerics/elementary.hpp"

namespace cartaudit::reference {

/// Which derivatives a calculation carries.
enum class Order { value, first, second };

/// A number with its derivatives by longitude and latitude. An absent derivative is zero and costs
/// nothing, so one text of a formula serves every order.
struct Dual {
    using Part = std::optional<Real>;

    Real value;
    Part lon;
    Part lat;
    Part lat_lat;
    bool second_order = false;  ///< Whether `lat_lat` is carried.

    Dual(Real constant) : value(std::move(constant)) {}

    /// The longitude. At second order only the meridian matters, and it is a constant.
    static Dual longitude(Real value, Order order);
    /// The latitude, or the variable of a function of one variable.
    static Dual variable(Real value, Order order);

    [[nodiscard]] bool is_constant() const { return !lon && !lat && !lat_lat; }
};

inline Real or_zero(Dual::Part part) {
    return part ? std::move(*part) : Real();
}

/// Multiplies the derivatives of `x` by f'(x), and adds the term in f''(x).
Dual chain_rule(const Dual& x, Real f, const Real& slope, const Dual::Part& bend);

/// f(x), from its value. `slope(f)` is f'(x) and `bend(f, slope)` is f''(x), called if needed.
template <class Slope, class Bend>
Dual chain(const Dual& x, Real f, const Slope& slope, const Bend& bend) {
    if (x.is_constant()) {
        return f;
    }
    const Real first = slope(f);
    const Dual::Part second = x.second_order ? Dual::Part(bend(f, first)) : std::nullopt;
    return chain_rule(x, std::move(f), first, second);
}

Dual operator-(Dual x);
Dual operator+(Dual x, const Dual& y);
Dual operator-(Dual x, const Dual& y);
Dual operator*(Dual x, const Dual& y);
Dual operator/(Dual x, const Dual& y);

Dual operator+(Dual x, const Real& c);
Dual operator-(Dual x, const Real& c);
Dual operator*(Dual x, const Real& c);
Dual operator/(Dual x, const Real& c);
Dual operator+(const Real& c, Dual x);
Dual operator-(const Real& c, Dual x);
Dual operator*(const Real& c, Dual x);
Dual operator/(const Real& c, const Dual& x);

/// At 0, the derivatives are those of the positive side.
Dual abs(Dual x);
/// `x`, negated if `sign` is negative.
Dual with_sign_of(const Real& sign, Dual x);
Dual square(const Dual& x);
Dual sqrt(const Dual& x);
Dual pow(const Dual& x, const Real& exponent);
Dual log1p(const Dual& x);
Dual expm1(const Dual& x);
Dual asinh(const Dual& x);
Dual atanh(const Dual& x);
Dual asin(const Dual& x);
Dual acos(const Dual& x);
Dual sin(const Dual& x);
Dual cos(const Dual& x);
SinCos<Dual> sin_cos(const Dual& x);
/// The sine and cosine of `x`, whose values are known.
SinCos<Dual> sin_cos(const Dual& x, SinCos<Real> values);
/// x - sin x, with all its digits near 0.
Dual x_minus_sin(const Dual& x);

}  // namespace cartaudit::reference
