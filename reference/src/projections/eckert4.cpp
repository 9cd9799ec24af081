// Eckert IV: θ + sin θ cos θ + 2 sin θ = (2 + π/2) sin φ.
#include <utility>

#include "maps/builtin.hpp"
#include "numerics/roots.hpp"

namespace cartaudit::reference::projections {
namespace {

SinCos<Dual> eckert4_theta(const Latitude& lat) {
    const Real n = 2 + half_pi();
    if (lat.phi.value < 1) {
        const Function left = [](const Dual& theta) {
            const auto [sine, cosine] = sin_cos(theta);
            return theta + sine * cosine + 2 * sine;
        };
        return sin_cos(solve(left, n * lat.sin, {0, 1}, lat.phi.value * 0.9));
    }
    // Both sides are level at the pole, so subtract them from 2 + π/2: η is π/2 - θ.
    const Function left = [](const Dual& eta) {
        return x_minus_sin(2 * eta) / 2 + 4 * square(sin(eta / 2));
    };
    const Dual target = n * lat.coversine();
    auto [sine, cosine] = sin_cos(solve(left, target, {0, 1}, sqrt(target.value)));
    return {std::move(cosine), std::move(sine)};
}

ProjectionPtr eck4(Arguments& /*arguments*/) {
    const Real C_x = 2 / sqrt(pi() * (4 + pi()));
    const Real C_y = 2 * sqrt(pi() / (4 + pi()));
    return from_formulas({.parallel = [=](const Latitude& lat) {
        const auto [sin_theta, cos_theta] = eckert4_theta(lat);
        return straight(C_x * (1 + cos_theta), C_y * sin_theta);
    }});
}

}  // namespace

std::vector<Entry> eckert4() {
    return {{"eck4", eck4}};
}

}  // namespace cartaudit::reference::projections
