// Deakin (1990), eq. 6: the equal-area projections with sine curves for meridians and a pole line.
//
//     k α + sin α = n sin φ,   x = λ (k + cos α)/(M n),   y = M α
#include <cmath>

#include "numbers/roots.hpp"
#include "projections/auxiliary_angle.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {
namespace {

class SineFamily {
public:
    /// `surplus` is k π/2 + 1 - n: 0 for Deakin, whose α reaches π/2 at the pole.
    SineFamily(double k, long double surplus, long double m)
        : k_(k),
          n_(static_cast<double>(k * long_pi / 2 + 1 - surplus)),
          surplus_(static_cast<double>(surplus)),
          m_(static_cast<double>(m)),
          x_per_degree_(static_cast<double>(long_degree / (m * (k * long_pi / 2 + 1 - surplus)))),
          polar_sine_((k * pi / 4 + std::sqrt(0.5)) / n_),
          // Past π/2 the left side still rises, until cos α = -k.
          last_alpha_(k < 1 ? std::acos(-k) : infinity),
          last_sine_(k < 1 && surplus < 0 ? (k * last_alpha_ + std::sqrt(1 - k * k)) / n_ : 1) {}

    static SineFamily with_axes_ratio(double k, double axes_ratio) {
        return {k, 0, std::sqrt(2 * (k + 1.0L) * axes_ratio / (k * long_pi / 2 + 1))};
    }

    template <class T>
    [[nodiscard]] Planar<T> forward(const Angle<T>& lon, const Angle<T>& lat) const {
        const SinCos<T> phi = lat.sincos();
        if (k_ == 0 && surplus_ == 0) {
            return {lon.degrees * x_per_degree_ * phi.cos, m_ * lat.radians()};
        }
        const Mask polar = value(phi.sin) > polar_sine_;
        const T side = n_ * sine_or_coversine(polar, phi) + select(polar, surplus_, 0);
        const Lanes r = select(value(phi.sin) <= last_sine_, value(side), not_a_number);
        const Lanes linear = r / (k_ + 1);
        const Lanes start = select(polar, share(2 * r, k_ + sqrt(at_least(k_ * k_ + 2 * r, 0))),
                                   linear + linear * square(linear) / (6 * (k_ + 1)));
        const AuxiliaryAngle<T> alpha = extended(
            AuxiliaryAngle<T>(polar, solve(side, start, [&](Lanes t) {
                                  return left_side(extended(AuxiliaryAngle<Lanes>(polar, t)));
                              })));
        return {lon.degrees * x_per_degree_ * (k_ + alpha.cos()), m_ * alpha.radians()};
    }

    [[nodiscard]] Preimage inverse(Lanes x, Lanes y) const {
        const Lanes radians = at_most(y / m_, surplus_ < 0 ? last_alpha_ : pi / 2);
        const Mask polar = radians > pi / 4;
        const AuxiliaryAngle<Lanes> alpha =
            extended(AuxiliaryAngle<Lanes>(polar, select(polar, pi / 2 - radians, radians)));
        const Lanes side = (left_side(alpha).value - select(polar, surplus_, 0)) / n_;
        return {share(x, x_per_degree_ * (k_ + alpha.cos())), latitude_from_side(polar, side),
                (y / m_ <= radians) & (select(polar, side, 1 - side) >= 0)};
    }

private:
    /// Where n is larger than Deakin's, α passes the range of `small_angle`.
    template <class T>
    [[nodiscard]] AuxiliaryAngle<T> extended(AuxiliaryAngle<T> alpha) const {
        if (surplus_ < 0) {
            const auto [sin, cos] = sincos(0.5 * value(alpha.reduced));
            const Lanes whole_sin = 2 * sin * cos;
            const Lanes versine = 2 * sin * sin;
            alpha.small.sin = chain(alpha.reduced, whole_sin, 1 - versine, -whole_sin);
            alpha.small.versine = chain(alpha.reduced, versine, whole_sin, 1 - versine);
            alpha.small.cos = 1 - alpha.small.versine;
        }
        return alpha;
    }

    [[nodiscard]] Taylor left_side(const AuxiliaryAngle<Lanes>& alpha) const {
        const SmallAngle<Lanes>& t = alpha.small;
        return {k_ * alpha.reduced + select(alpha.polar, t.versine, t.sin), k_ + alpha.cos(),
                select(alpha.polar, t.cos, -t.sin)};
    }

    double k_;
    double n_;
    double surplus_;
    double m_;
    double x_per_degree_;
    double polar_sine_;
    double last_alpha_;
    double last_sine_;
};

}  // namespace

void deakin(Registry& registry) {
    registry.add("deakin", [](Setup& setup) {
        const double k = setup.number("m", 1.73);
        const double axes_ratio = setup.number("axes_ratio", 0.5);
        setup.require(k >= 0, "m must not be negative");
        setup.require(axes_ratio > 0, "axes_ratio must be positive");
        return SineFamily::with_axes_ratio(k, axes_ratio);
    });
    registry.add("eck6", [](Setup& /*unused*/) { return SineFamily::with_axes_ratio(1, 0.5); });
    registry.add("mbtfps", [](Setup& /*unused*/) { return SineFamily::with_axes_ratio(0.5, 0.5); });
    registry.add("gn_sinu", [](Setup& setup) {
        const double k = setup.number("m", -1);
        const double n = setup.number("n", -1);
        setup.require(k >= 0, "m must be given, and not be negative");
        setup.require(n > 0, "n must be given, and be positive");
        return SineFamily(k, k * long_pi / 2 + 1 - n, std::sqrt((k + 1.0L) / n));
    });
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
