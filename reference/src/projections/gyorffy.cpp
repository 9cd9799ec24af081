// Györffy (2018): pointed-polar projections of least distortion, eq. 3 to 5.
#include <utility>

#include "maps/builtin.hpp"
#include "maps/inverse.hpp"
#include "numerics/roots.hpp"

namespace cartaudit::reference::projections {
namespace {

struct PointedPolar {
    Real c1, c2, c3, c4, c5, c6, c7;
    Real root = 1 / c3;

    /// Eq. 3 is ψ = t + m (φ - t), with t = (2/π)² φ³ and this m.
    [[nodiscard]] Dual m(const Dual& lambda) const {
        if (c6 == 0 && c7 == 0) {
            return c5;
        }
        const Dual lambda2 = square(lambda);
        return c5 + lambda2 * (c6 + c7 * lambda2);
    }

    /// The factor of eq. 4 that depends on v = 2ψ/π. Near the pole it needs `rest`, 1 - v.
    [[nodiscard]] Dual width(const Dual& v, const Dual& rest) const {
        if (rest.value < 0 || v.value < -1) {
            return not_a_number();
        }
        const Dual base = rest.value < 1.0 / 64 ? -expm1(c2 * log1p(-rest)) : 1 - pow(abs(v), c2);
        return c1 * pow(base, root);
    }

    [[nodiscard]] Dual spacing(const Dual& lambda) const {
        return lambda * (1 + c4 * square(lambda));
    }

    [[nodiscard]] Parallel parallel(const Latitude& lat) const {
        // In u = 2φ/π: v = u³ + m (u - u³), and both u - u³ and 1 - u³ have the factor 1 - u.
        const Dual u = lat.phi / half_pi();
        const Dual to_pole = lat.share_to_pole();
        const auto row = [this, cube = u * square(u), bulge = to_pole * u * (1 + u),
                          cube_rest = to_pole * (1 + u * (1 + u))](const Dual& lambda) {
            const Dual shift = m(lambda) * bulge;
            const Dual v = cube + shift;
            return Image{width(v, cube_rest - shift), half_pi() * v};
        };
        if (c6 == 0 && c7 == 0) {
            return [this, level = row(Real(0))](const Dual& lambda) {
                return Image{level.x * spacing(lambda), level.y};
            };
        }
        return [this, row](const Dual& lambda) {
            auto [w, psi] = row(lambda);
            return Image{w * spacing(lambda), std::move(psi)};
        };
    }

    /// y is ψ, so x gives λ, and then ψ gives φ.
    [[nodiscard]] std::optional<GeoPoint> inverse(const MapPoint& point) const {
        const Real v = is_pole(point.y) ? Real(1) : abs(point.y) / half_pi();
        const Real x = abs(point.x);
        const Real lower = v - outline_tolerance(v);
        const Real reach = spacing(pi()).value;
        const Real edge = reach * width(lower, 1 - lower).value;
        if (v > 1 || !(x <= edge + outline_tolerance(edge))) {
            return std::nullopt;
        }
        const Real along = x == 0 ? x : x / width(v, 1 - v).value;
        const Real lambda = along >= reach ? pi()
                                           : solve([this](const Dual& l) { return spacing(l); },
                                                   along, {0, pi()}, along);
        const Real bulge = m(lambda).value;
        const Function v_of = [&](const Dual& u) { return u * (bulge + (1 - bulge) * square(u)); };
        const Real phi = half_pi() * (v == 1 ? v : solve(v_of, v, {0, 1}, v));
        return GeoPoint{point.x < 0 ? -lambda : lambda, point.y < 0 ? -phi : phi};
    }
};

ProjectionPtr make_gyorffy(Arguments& arguments) {
    const PointedPolar map{arguments.positive("c1", "1"), arguments.positive("c2", "2"),
                           arguments.positive("c3", "2"), arguments.number("c4", "0"),
                           arguments.number("c5", "1"),   arguments.number("c6", "0"),
                           arguments.number("c7", "0")};
    Formulas formulas{
        .parallel = [map](const Latitude& lat) { return map.parallel(lat); },
        .inverse = [map](const Mapping&, const MapPoint& point) { return map.inverse(point); }};
    if (fmod(map.c2, Real(2)) != 0) {
        formulas.lat_seams = {0};
    }
    return from_formulas(std::move(formulas));
}

}  // namespace

std::vector<Entry> gyorffy() {
    return {{"gyorffy", make_gyorffy}};
}

}  // namespace cartaudit::reference::projections
