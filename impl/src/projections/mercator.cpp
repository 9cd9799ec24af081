// Mercator's projection: Snyder (1987), eq. 7-6 and 7-7.
#include <cmath>

#include "numbers/exponentials.hpp"
#include "numbers/roots.hpp"
#include "projections/cylinder.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {
namespace {

class Mercator {
public:
    Mercator(const Spheroid& shape, double k_0)
        : shape_(shape),
          k_0_(k_0),
          x_per_degree_(static_cast<double>(k_0 * long_degree)),
          e_(static_cast<double>(std::sqrt(shape.e2()))),
          one_less_e_(static_cast<double>(shape.axis_ratio2() / (1 + std::sqrt(shape.e2())))) {}

    template <class T>
    [[nodiscard]] Planar<T> forward(const Angle<T>& lon, const Angle<T>& lat) const {
        const SinCos<T> phi = lat.sincos();
        return {lon.degrees * x_per_degree_, k_0_ * isometric(phi.sin, phi.coversine())};
    }

    [[nodiscard]] Preimage inverse(Lanes x, Lanes y) const {
        // Past 60, every latitude rounds to 90°.
        const Lanes psi = at_most(y / k_0_, 60);
        // With g = exp(u) - 1, tan φ = sinh u = g - g²/(2 (g + 1)).
        const Lanes g = expm1(shape_.is_sphere() ? psi : spherical_isometric(psi));
        return {x / x_per_degree_, atan2_degrees(g - g * g / (2 * (g + 1)), Lanes(1)),
                everywhere()};
    }

private:
    /// ψ = atanh s - e atanh(e s), where s = sin φ. By the subtraction formula of atanh that is
    /// atanh(s (1 - e)/(1 - e s²)) + (1 - e) atanh(e s), and nothing cancels as e nears 1.
    template <class T>
    [[nodiscard]] T isometric(const T& s, const T& one_less_s) const {
        if (shape_.is_sphere()) {
            return 0.5 * log1p(2 * s / one_less_s);
        }
        const T es = e_ * s;
        const T one_less_es = select(value(es) < 0.5, 1 - es, one_less_e_ + e_ * one_less_s);
        return 0.5 * (log1p(2 * one_less_e_ * s / (one_less_s * (1 + es))) +
                      one_less_e_ * log1p(2 * es / one_less_es));
    }

    /// u = atanh s, from ψ, by Newton's method. ψ is convex in u, and u - ψ is at most e atanh e.
    [[nodiscard]] Lanes spherical_isometric(Lanes psi) const {
        const Lanes e2 = static_cast<double>(shape_.e2());
        const Lanes ratio2 = static_cast<double>(shape_.axis_ratio2());
        const Lanes most = psi + e2 / sqrt(ratio2);
        const Lanes rough_tanh = psi / sqrt(1 + psi * psi * (2.0 / 3) / (1 + psi * (1.0 / 3)));
        return iterate(psi + e2 * at_most(rough_tanh, 1), 0x1p-29, [&](Lanes u) {
            const Lanes g = expm1(2 * u);
            const Lanes scale = 1 / (g + 2);
            const Lanes s = g * scale;
            const Lanes miss = isometric(s, 2 * scale) - psi;
            return at_most(u - miss * (1 + e2 / ratio2 * 2 * scale * (1 + s)), most);
        });
    }

    Spheroid shape_;
    double k_0_;
    double x_per_degree_;
    double e_;
    double one_less_e_;
};

}  // namespace

void mercator(Registry& registry) {
    registry.add("merc", [](Setup& setup) {
        const Spheroid shape(setup.ellipsoid());
        return Mercator(shape, equator_scale(setup, shape));
    });
    registry.add("webmerc", [](Setup& setup) {
        setup.ellipsoid();  // The sphere's formula, but it maps the ellipsoid and distorts its
                            // angles.
        return Mercator(Spheroid({}), 1);
    });
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
