// Van der Grinten's projection. With X = x/π, Y = y/π, sin θ = |2φ/π| and Snyder's
//
//     A = (π/λ - λ/π)/2,    G = cos θ/(sin θ + cos θ - 1),    P = G (2/sin θ - 1),
//
// his formulas give the point of the meridian X² + Y² + 2AX = 1 where PY = G - AX. A is infinite on
// one axis and G on the other, so this file solves the same two equations in finite terms:
//
//     l = λ/π,    a = A l,    g = 1/G,    r = G/P,    X = l t,    Y = r (1 - g a t).
#include "maps/builtin.hpp"
#include "maps/inverse.hpp"
#include "numerics/roots.hpp"

namespace cartaudit::reference::projections {
namespace {

Parallel circular_parallel(const Latitude& lat) {
    const Dual sin_theta = lat.phi / half_pi();
    const Dual rest = lat.share_to_pole();        // 1 - sin θ
    const Dual w = sqrt(rest / (1 + sin_theta));  // 1 - g
    const Dual r = sin_theta / (1 + rest);
    const Dual c = 4 * rest / square(1 + rest);  // 1 - r²
    return [r, c, rg = r * (1 - w), b = c + square(r) * w](const Dual& lambda) {
        const Dual l = lambda / pi();
        const Dual a = (1 - l) * (1 + l) / 2;
        // The positive root of (l² + (r g a)²) t² + 2 a b t = c, where b = 1 - r² g.
        const Dual ab = a * b;
        const Dual rga = rg * a;
        const Dual t = c / (ab + sqrt(square(ab) + (square(l) + square(rga)) * c));
        return Image{lambda * t, pi() * (r - rga * t)};
    };
}

std::optional<GeoPoint> circular_inverse(const Mapping& /*map*/, const MapPoint& point) {
    const Real X = point.x / pi();
    const Real Y = abs(point.y) / pi();
    Real AX = (1 - square(X) - square(Y)) / 2;
    if (AX < -outline_tolerance(1)) {
        return std::nullopt;
    }
    AX = AX < rounding_of(1) ? Real(0) : AX;
    const Function height = [&](const Dual& sin_theta) {
        const Dual g = 1 - sqrt((1 - sin_theta) / (1 + sin_theta));
        return sin_theta / (2 - sin_theta) * (1 - g * AX);
    };
    const Real phi = half_pi() * solve(height, Y, {0, 1}, 2 * Y / (1 + square(Y)));
    return GeoPoint{X == 0 ? Real(0) : point.x / (AX + length(AX, X)),
                    checked_latitude(point.y < 0 ? -phi : phi)};
}

ProjectionPtr vandg(Arguments& /*arguments*/) {
    return from_formulas(
        {.parallel = circular_parallel, .inverse = circular_inverse, .lat_seams = {0}});
}

}  // namespace

std::vector<Entry> van_der_grinten() {
    return {{"vandg", vandg}};
}

}  // namespace cartaudit::reference::projections
