#include "numerics/dual.hpp"

#include <array>

#include "numerics/tabulated.hpp"

namespace cartaudit::reference {
namespace {

constexpr std::array derivatives{&Dual::lon, &Dual::lat, &Dual::lat_lat};

void add(Dual::Part& sum, Real term) {
    if (sum) {
        *sum += term;
    } else {
        sum = std::move(term);
    }
}

void subtract(Dual::Part& sum, Real term) {
    term.backend().negate();
    add(sum, std::move(term));
}

}  // namespace

Dual Dual::longitude(Real value, Order order) {
    Dual lambda(std::move(value));
    if (order == Order::first) {
        lambda.lon = 1;
    }
    return lambda;
}

Dual Dual::variable(Real value, Order order) {
    Dual x(std::move(value));
    if (order != Order::value) {
        x.lat = 1;
    }
    x.second_order = order == Order::second;
    return x;
}

Dual chain_rule(const Dual& x, Real f, const Real& slope, const Dual::Part& bend) {
    Dual result(std::move(f));
    result.second_order = x.second_order;
    for (const auto d : derivatives) {
        if (x.*d) {
            result.*d = slope * *(x.*d);
        }
    }
    if (bend && x.lat) {
        add(result.lat_lat, *bend * square(*x.lat));
    }
    return result;
}

Dual operator-(Dual x) {
    x.value.backend().negate();
    for (const auto d : derivatives) {
        if (x.*d) {
            (x.*d)->backend().negate();
        }
    }
    return x;
}

Dual operator+(Dual x, const Dual& y) {
    x.value += y.value;
    x.second_order |= y.second_order;
    for (const auto d : derivatives) {
        if (y.*d) {
            add(x.*d, *(y.*d));
        }
    }
    return x;
}

Dual operator-(Dual x, const Dual& y) {
    return -(-std::move(x) + y);
}

Dual operator*(Dual x, const Dual& y) {
    x.second_order |= y.second_order;
    Dual::Part cross;
    if (x.second_order && x.lat && y.lat) {
        cross = 2 * *x.lat * *y.lat;
    }
    for (const auto d : derivatives) {
        if (x.*d) {
            *(x.*d) *= y.value;
        }
        if (y.*d) {
            add(x.*d, x.value * *(y.*d));
        }
    }
    if (cross) {
        add(x.lat_lat, std::move(*cross));
    }
    x.value *= y.value;
    return x;
}

// From x = q y: q' = (x' - q y')/y, and q'' = (x'' - q y'' - 2 q' y')/y.
Dual operator/(Dual x, const Dual& y) {
    x.value /= y.value;
    x.second_order |= y.second_order;
    for (const auto d : derivatives) {
        if (y.*d) {
            subtract(x.*d, x.value * *(y.*d));
        }
        if (d == &Dual::lat_lat && x.second_order && x.lat && y.lat) {
            subtract(x.lat_lat, 2 * *x.lat * *y.lat);
        }
        if (x.*d) {
            *(x.*d) /= y.value;
        }
    }
    return x;
}

Dual operator+(Dual x, const Real& c) {
    x.value += c;
    return x;
}

Dual operator-(Dual x, const Real& c) {
    x.value -= c;
    return x;
}

Dual operator*(Dual x, const Real& c) {
    x.value *= c;
    for (const auto d : derivatives) {
        if (x.*d) {
            *(x.*d) *= c;
        }
    }
    return x;
}

Dual operator/(Dual x, const Real& c) {
    x.value /= c;
    for (const auto d : derivatives) {
        if (x.*d) {
            *(x.*d) /= c;
        }
    }
    return x;
}

Dual operator+(const Real& c, Dual x) {
    return std::move(x) + c;
}

Dual operator-(const Real& c, Dual x) {
    return -std::move(x) + c;
}

Dual operator*(const Real& c, Dual x) {
    return std::move(x) * c;
}

Dual operator/(const Real& c, const Dual& x) {
    return Dual(c) / x;
}

Dual abs(Dual x) {
    return x.value < 0 ? -std::move(x) : std::move(x);
}

Dual with_sign_of(const Real& sign, Dual x) {
    return sign < 0 ? -std::move(x) : std::move(x);
}

Dual square(const Dual& x) {
    return chain(
        x, square(x.value), [&](const Real&) { return 2 * x.value; },
        [](const Real&, const Real&) { return Real(2); });
}

Dual sqrt(const Dual& x) {
    return chain(
        x, sqrt(x.value), [](const Real& f) { return 1 / (2 * f); },
        [&](const Real&, const Real& slope) { return -slope / (2 * x.value); });
}

Dual pow(const Dual& x, const Real& exponent) {
    const Real& c = exponent;
    if (c == 1 || c == 2 || c == 0.5) {
        return c == 1 ? x : (c == 2 ? square(x) : sqrt(x));
    }
    const bool at_zero = x.value == 0;
    return chain(
        x, power(x.value, c),
        [&](const Real& f) { return c * (at_zero ? pow(x.value, c - 1) : f / x.value); },
        [&](const Real&, const Real& slope) {
            return (c - 1) * (at_zero ? c * pow(x.value, c - 2) : slope / x.value);
        });
}

Dual log1p(const Dual& x) {
    return chain(
        x, log1p(x.value), [&](const Real&) { return 1 / (1 + x.value); },
        [](const Real&, const Real& slope) { return -square(slope); });
}

Dual expm1(const Dual& x) {
    return chain(
        x, expm1(x.value), [](const Real& f) { return f + 1; },
        [](const Real&, const Real& slope) { return slope; });
}

Dual asinh(const Dual& x) {
    return chain(
        x, asinh(x.value), [&](const Real&) { return 1 / sqrt(1 + square(x.value)); },
        [&](const Real&, const Real& slope) { return -x.value * slope * square(slope); });
}

Dual atanh(const Dual& x) {
    return chain(
        x, atanh(x.value), [&](const Real&) { return 1 / (1 - square(x.value)); },
        [&](const Real&, const Real& slope) { return 2 * x.value * square(slope); });
}

Dual asin(const Dual& x) {
    return chain(
        x, asin(x.value), [&](const Real&) { return 1 / sqrt((1 - x.value) * (1 + x.value)); },
        [&](const Real&, const Real& slope) { return x.value * slope * square(slope); });
}

Dual acos(const Dual& x) {
    const Real tan_half = sqrt((1 - x.value) / (1 + x.value));
    return chain(
        x, scaled(arctan(tan_half), 1),
        [&](const Real&) { return -1 / sqrt((1 - x.value) * (1 + x.value)); },
        [&](const Real&, const Real& slope) { return x.value * slope * square(slope); });
}

Dual sin(const Dual& x) {
    return sin_cos(x).sin;
}

Dual cos(const Dual& x) {
    return sin_cos(x).cos;
}

SinCos<Dual> sin_cos(const Dual& x) {
    return sin_cos(x, sin_cos(x.value));
}

SinCos<Dual> sin_cos(const Dual& x, SinCos<Real> values) {
    if (x.is_constant()) {
        return {std::move(values.sin), std::move(values.cos)};
    }
    const auto bend = [](const Real& f, const Real&) { return -f; };
    return {chain(
                x, values.sin, [&](const Real&) { return values.cos; }, bend),
            chain(
                x, values.cos, [&](const Real&) { return -values.sin; }, bend)};
}

Dual x_minus_sin(const Dual& x) {
    if (!(abs(x.value) < 0.5)) {
        return x - sin(x);
    }
    const Real x2 = square(x.value);
    Real term = x.value * x2 / 6;
    Real sum;
    for (long n = 4; sum + term != sum; n += 2) {
        sum += term;
        term *= x2 / (-n * (n + 1));
    }
    return chain(
        x, sum, [&](const Real&) { return 2 * square(sin(x.value / 2)); },
        [&](const Real&, const Real&) { return sin(x.value); });
}

}  // namespace cartaudit::reference
