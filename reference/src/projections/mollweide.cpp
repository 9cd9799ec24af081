// Mollweide's projection: 2θ + sin 2θ = π sin φ, x = (2√2/π) λ cos θ, y = √2 sin θ.
#include <utility>

#include "maps/builtin.hpp"
#include "numerics/roots.hpp"

namespace cartaudit::reference::projections {
namespace {

SinCos<Dual> mollweide_theta(const Latitude& lat) {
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
