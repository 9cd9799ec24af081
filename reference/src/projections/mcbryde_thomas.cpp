// McBryde and Thomas's general equal-area pseudocylindrical projection: Deakin (1990), eq. 2 to 4.
#include "maps/builtin.hpp"
#include "numerics/roots.hpp"

namespace cartaudit::reference::projections {
namespace {

/// `f` is the parent's y, and `r` the axes ratio.
ProjectionPtr general_form(const Function& f, const Function& f_prime, const Real& k,
                           const Real& r) {
    const Real f_at_pole = f(half_pi()).value;
    const Real f_prime_at_0 = f_prime(Real(0)).value;
    const Real n = k * f_at_pole + 1;
    const Real M = sqrt(r * pi() * (k * f_prime_at_0 + 1) / (n * f_at_pole * f_prime_at_0));
    return from_formulas({.parallel = [=](const Latitude& lat) {
        if (k == 0) {
            return straight(lat.cos / f_prime(lat.phi) / M, M * f(lat.phi));
        }
        const Function left = [&](const Dual& alpha) { return k * f(alpha) + sin(alpha); };
        const Dual alpha = solve(left, n * lat.sin, {0, half_pi()}, lat.phi.value);
        return straight((k + cos(alpha) / f_prime(alpha)) / (M * n), M * f(alpha));
    }});
}

/// Their sine series, f(α) = p sin(α/p).
ProjectionPtr mbt(Arguments& arguments) {
    const Real p = arguments.number("p", "2");
    const Real k = arguments.number("m", "0.5");
    arguments.require(p > 1, "p must exceed 1");
    arguments.require(k >= 0, "m must not be negative");
    return general_form([p](const Dual& alpha) { return p * sin(alpha / p); },
                        [p](const Dual& alpha) { return cos(alpha / p); }, k,
                        arguments.positive("axes_ratio", "0.5"));
}

}  // namespace

std::vector<Entry> mcbryde_thomas() {
    return {{"mbt", mbt}};
}

}  // namespace cartaudit::reference::projections
