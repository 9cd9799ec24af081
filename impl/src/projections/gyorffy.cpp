// Györffy's (2018) family of projections with a pointed pole.
//
//     x = c1 (1 - |v|^c2)^(1/c3) (λ + c4 λ³),   y = ψ = v π/2
//
// With u = 2φ/π and B = c5 + c6 λ² + c7 λ⁴, his ψ is v = u (u² + B (1 - u²)). Then
// 1 - v = (1 - u)(1 + (1 - B) u (1 + u)), which keeps its digits at the pole.
#include <cmath>

#include "engine/kernel.hpp"
#include "numbers/exponentials.hpp"
#include "numbers/roots.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {
namespace {

class Gyorffy {
public:
    explicit Gyorffy(Setup& setup) {
        const double c1 = setup.number("c1", 1);
        c2_ = setup.number("c2", 2);
        const double c3 = setup.number("c3", 2);
        const auto per_degree2 = [](long double c) { return c * long_degree * long_degree; };
        c4_ = static_cast<double>(per_degree2(setup.number("c4", 0)));
        c5_ = setup.number("c5", 1);
        c6_ = static_cast<double>(per_degree2(setup.number("c6", 0)));
        c7_ = static_cast<double>(per_degree2(setup.number("c7", 0)) * per_degree2(1));
        setup.require(c1 > 0 && c2_ > 0 && c3 > 0, "c1, c2 and c3 must be positive");
        x_per_degree_ = static_cast<double>(c1 * long_degree);
        // Near the pole a change of an ulp in the exponent is worth thirty in x.
        exponent_ = 1 / decimal(c3);
        if (std::fmod(c2_, 2) != 0) {
            setup.add_lat_seam(0);
        }
    }

    template <class T>
    [[nodiscard]] Planar<T> forward(const Angle<T>& lon, const Angle<T>& lat) const {
        const T lon2 = square(lon.degrees);
        const T excess = bulge(lon2);
        const T colat = lat.short_of(90);
        const T above = 90 + lat.degrees;
        const T lift = excess * lat.degrees * above / 8100;
        const T psi = lat.degrees + lift * colat;
        const T gap = colat * (1 - lift);  // 90° - ψ
        const Mask south = value(psi) < 0;
        const T width = outline(select(south, -psi, psi) / 90, select(south, 90 + psi, gap) / 90);
        return {x_per_degree_ * width * (lon.degrees * (1 + c4_ * lon2)), psi * degree};
    }

    /// y is ψ, which gives the width, then λ, then B, and last φ.
    [[nodiscard]] Preimage inverse(Lanes x, Lanes y) const {
        const Lanes psi = at_most(y / degree, 90);
        const Lanes gap = 90 - psi;
        const Lanes stretched = share(x, x_per_degree_ * outline(psi / 90, gap / 90));
        // λ + c4 λ³ rises as far as the edge, or as far as the map's fold.
        const double last = c4_ < 0 ? std::fmin(181, std::sqrt(-1 / (3 * c4_))) : 181;
        const Mask reached = stretched < last * (1 + c4_ * last * last);
        const Lanes target = select(reached, stretched, 0);
        const Lanes start = c4_ > 0 ? at_most(target, last) : target;
        const Lanes lon = solve(target, start, [&](Lanes t) {
            return Taylor(t + c4_ * t * t * t, 1 + 3 * c4_ * t * t, 6 * c4_ * t);
        });
        return {select(reached, lon, infinity), latitude(psi, gap, bulge(square(lon))),
                y <= pi / 2};
    }

private:
    /// B - 1.
    template <class T>
    [[nodiscard]] T bulge(const T& lon2) const {
        return (c5_ - 1) + lon2 * (c6_ + c7_ * lon2);
    }

    /// (1 - v^c2)^(1/c3), where `gap` is 1 - v. NaN beyond the pole.
    template <class T>
    [[nodiscard]] T outline(const T& v, const T& gap) const {
        const Lanes logarithm =
            log(select(value(v) < 0.5, Wide(value(v)), Wide::sum(1, -value(gap))));
        const Logarithm scaled = Logarithm::split(c2_ * logarithm);
        const Lanes rest = select(value(v) == 0, 1, -scaled.expm1());
        if constexpr (is_jet<T>) {
            const T power = as_power(v, c2_, scaled.exp());
            return pow(T(rest, -power.first, -power.second), exponent_);
        } else {
            return pow(rest, exponent_);
        }
    }

    /// The least φ with this ψ. The cubic is concave where B > 1 and convex where B < 1, so that
    /// an iteration from ψ approaches that root from one side.
    static Lanes latitude(Lanes psi, Lanes gap, Lanes excess) {
        const Lanes bend = excess / 8100;
        const Lanes start = select((gap == 0) & (excess > 0.5), 0, psi / at_least(1 + excess, 1));
        const Lanes lat = solve(psi, start, [&](Lanes t) {
            return Taylor(t + bend * t * ((90 - t) * (90 + t)), 1 + excess - 3 * bend * t * t,
                          -6 * bend * t);
        });
        return at_most(lat, 90);
    }

    Wide exponent_;  ///< 1/c3
    double x_per_degree_ = 0;
    double c2_ = 0;
    // c4, c6 and c7 are kept for λ in degrees.
    double c4_ = 0;
    double c5_ = 0;
    double c6_ = 0;
    double c7_ = 0;
};

}  // namespace

void gyorffy(Registry& registry) {
    registry.add<Gyorffy>("gyorffy");
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
