#include "quadrature/gauss_rule.hpp"

#include <cmath>
#include <numbers>

namespace cartaudit::impl {
namespace {

using Legendre = std::array<long double, GaussRule::max_size + 1>;

/// P_0(x) ... P_n(x), by Bonnet's recurrence.
Legendre legendre(std::size_t n, long double x) {
    Legendre p{1, x};
    for (std::size_t k = 1; k < n; ++k) {
        p[k + 1] = ((2 * k + 1) * x * p[k] - k * p[k - 1]) / (k + 1);
    }
    return p;
}

long double legendre_slope(std::size_t n, long double x, const Legendre& p) {
    return n * (p[n - 1] - x * p[n]) / ((1 - x) * (1 + x));
}

/// The `i`th root of P_n. The first guess has three digits, and each Newton step doubles them.
long double legendre_root(std::size_t n, std::size_t i) {
    long double x = -std::cos(std::numbers::pi_v<long double> * (i + 0.75L) / (n + 0.5L));
    for (int step = 0; step < 5; ++step) {
        const Legendre p = legendre(n, x);
        x -= p[n] / legendre_slope(n, x, p);
    }
    return x;
}

}  // namespace

GaussRule::GaussRule(std::size_t count) : size(count) {
    const std::size_t quarter = (size + 1) / 4;
    for (std::size_t i = 0; i < size; ++i) {
        const long double x = legendre_root(size, i);
        const Legendre p = legendre(size, x);
        const long double slope = legendre_slope(size, x, p);
        const long double weight = 1 / ((1 - x) * (1 + x) * slope * slope);
        const auto null_weight = [&](std::size_t degree) {
            return static_cast<double>(weight * p[degree] * std::sqrt(2.0L * degree + 1));
        };
        nodes[i] = static_cast<double>((1 + x) / 2);
        weights[i] = static_cast<double>(weight);
        for (std::size_t j = 0; j < 2; ++j) {
            highest[j][i] = null_weight(size - 1 - j);
            lower[j][i] = null_weight(size - 1 - j - quarter);
        }
        // Lagrange's basis is P_n(t)/((t - x) P_n'(x)), and P_n(±1) = ±1 for an odd n.
        ends[0][i] = static_cast<double>(1 / ((1 + x) * slope));
        ends[1][i] = static_cast<double>(1 / ((1 - x) * slope));
    }
}

}  // namespace cartaudit::impl
