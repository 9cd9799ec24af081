// Mollweide's projection: 2θ + sin 2θ = π sin φ, x = (2√2/π) λ cos θ, y = √2 sin θ.
#include <cmath>
#include <numbers>
#include <optional>
#include <utility>

#include "maps/builtin.hpp"
#include "numerics/roots.hpp"

namespace cartaudit::reference::projections {
namespace {

/// The root of θ + sin θ cos θ = `target` in double, away from the pole.
double rough_theta(double target) {
    double theta = target < 1
                       ? target / 2
                       : (std::numbers::pi - std::cbrt(6 * std::numbers::pi - 12 * target)) / 2;
    for (int round = 0; round < 4; ++round) {
        const double c = std::cos(theta);
        theta += (target - theta - std::sin(theta) * c) / (2 * c * c);
    }
    return theta;
}

/// Sums over many points spend their time here. One step of third order takes the root in double
/// past 128 bits, and is so short that it can turn the sine and cosine without new ones.
std::optional<SinCos<Dual>> theta_in_one_step(const Latitude& lat) {
    const Dual target = half_pi() * lat.sin;
    Real theta = rough_theta(to_double(target.value));
    const auto [s, c] = sin_cos(theta);
    Real step = (target.value - theta - s * c) / scaled(square(c), 1);
    if (!(std::abs(to_double(step)) < 2e-14)) {
        return std::nullopt;
    }
    step += square(step) * s / c;
    const Real half_step = scaled(step, -1);
    SinCos<Real> turned{s + step * (c - half_step * s), c - step * (s + half_step * c)};
    const auto left = [&](const Dual& angle) {
        const auto [sine, cosine] = sin_cos(angle, turned);
        return angle + sine * cosine;
    };
    const Dual root = implied_by(left, target, std::move(theta += step));
    return sin_cos(root, std::move(turned));
}

SinCos<Dual> mollweide_theta(const Latitude& lat) {
    if (working_bits() <= 128 && to_double(lat.phi.value) < 1.43) {
        if (std::optional<SinCos<Dual>> theta = theta_in_one_step(lat)) {
            return std::move(*theta);
        }
    }
    if (lat.phi.value < 1) {
        const Function left = [](const Dual& theta) { return 2 * theta + sin(2 * theta); };
        return sin_cos(solve(left, pi() * lat.sin, {0, 1}, lat.phi.value * 0.8));
    }
    // Both sides are level at the pole, so subtract them from π: η is π/2 - θ.
    const Function left = [](const Dual& eta) { return x_minus_sin(2 * eta); };
    const Dual target = pi() * lat.coversine();
    auto [sine, cosine] = sin_cos(solve(left, target, {0, 1}, cbrt(target.value * 0.75)));
    return {std::move(cosine), std::move(sine)};
}

ProjectionPtr moll(Arguments& /*arguments*/) {
    const Real root_2 = sqrt(Real(2));
    return from_formulas({.parallel = [root_2, C_x = 2 * root_2 / pi()](const Latitude& lat) {
        auto [sin_theta, cos_theta] = mollweide_theta(lat);
        return straight(C_x * std::move(cos_theta), root_2 * std::move(sin_theta));
    }});
}

}  // namespace

std::vector<Entry> mollweide() {
    return {{"moll", moll}};
}

}  // namespace cartaudit::reference::projections
