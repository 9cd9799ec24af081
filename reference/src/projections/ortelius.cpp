// Ortelius's oval: y = φ, and the meridians are arcs of circles.
//
//     |λ| <= π/2:  |x| = |λ| - F + √(F² - φ²),  F = (π²/(4|λ|) + |λ|)/2
//     beyond:      |x| = |λ| - π/2 + √(π²/4 - φ²)
#include "maps/builtin.hpp"

namespace cartaudit::reference::projections {
namespace {

Parallel oval_parallel(const Latitude& lat) {
    const Dual t = lat.share_to_pole();
    const Dual q = square(half_pi()) * t * (2 - t);  // π²/4 - φ²
    return [q, phi = lat.phi](const Dual& lambda) {
        if (abs(lambda.value) > half_pi()) {
            return Image{with_sign_of(lambda.value, abs(lambda) - half_pi() + sqrt(q)), phi};
        }
        // F is infinite at λ = 0. This is the same x, with the root moved to the denominator.
        const Dual d = (half_pi() - lambda) * (half_pi() + lambda);
        return Image{2 * lambda * q / (d + sqrt(square(d) + 4 * square(lambda) * q)), phi};
    };
}

ProjectionPtr ortel(Arguments& /*arguments*/) {
    return from_formulas({.parallel = oval_parallel, .lon_seams = {half_pi()}});
}

}  // namespace

std::vector<Entry> ortelius() {
    return {{"ortel", ortel}};
}

}  // namespace cartaudit::reference::projections
