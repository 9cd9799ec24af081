// The equal-area sinusoidal family: Deakin (1990), eq. 6 and 6a.
#include "maps/builtin.hpp"
#include "numerics/roots.hpp"

namespace cartaudit::reference::projections {
namespace {

/// k α + sin α = n sin φ, for the α short of where the left side turns back.
Dual sinusoidal_alpha(const Real& k, const Real& n, const Latitude& lat) {
    const Dual target = n * lat.sin;
    const Function left = [&](const Dual& alpha) { return k * alpha + sin(alpha); };
    const Real turn = k < 1 ? acos(-k) : (n + 2) / k;
    if (target.value > left(turn).value) {
        return not_a_number();
    }
    return solve(left, target, {0, turn}, target.value / (k + 1));
}

/// x = λ (k + cos α) C_x, y = M α.
ProjectionPtr sinusoidal_family(const Real& k, const Real& n, const Real& M, const Real& C_x) {
    return from_formulas({.parallel = [=](const Latitude& lat) {
        if (k == 0 && n == 1) {
            return straight(C_x * lat.cos, M * lat.phi);
        }
        const Dual alpha = sinusoidal_alpha(k, n, lat);
        return straight(C_x * (k + cos(alpha)), M * alpha);
    }});
}

/// The pole line is k/(k + 1) as long as the equator, and the central meridian r times as long.
ProjectionPtr with_ratios(const Real& k, const Real& r) {
    const Real n = k * pi() / 2 + 1;
    const Real M = sqrt(2 * r * (k + 1) / n);
    return sinusoidal_family(k, n, M, 1 / (M * n));
}

ProjectionPtr make_deakin(Arguments& arguments) {
    const Real k = arguments.number("m", "1.73");
    arguments.require(k >= 0, "m must not be negative");
    return with_ratios(k, arguments.positive("axes_ratio", "0.5"));
}

ProjectionPtr eck6(Arguments& /*arguments*/) {
    return with_ratios(1, 0.5);
}

ProjectionPtr mbtfps(Arguments& /*arguments*/) {
    return with_ratios(0.5, 0.5);
}

/// PROJ's general form, in which n is free.
ProjectionPtr gn_sinu(Arguments& arguments) {
    const std::optional<Real> m = arguments.number("m");
    const std::optional<Real> n = arguments.number("n");
    arguments.require(m && n, "both m and n must be given");
    arguments.require(*m >= 0 && *n > 0, "m must not be negative, and n must be positive");
    const Real C_y = sqrt((*m + 1) / *n);
    return sinusoidal_family(*m, *n, C_y, C_y / (*m + 1));
}

}  // namespace

std::vector<Entry> deakin() {
    return {{"deakin", make_deakin}, {"eck6", eck6}, {"mbtfps", mbtfps}, {"gn_sinu", gn_sinu}};
}

}  // namespace cartaudit::reference::projections
