// Eckert IV: Snyder (1987), eq. 32-1 to 32-3.
//
//     θ + sin θ cos θ + 2 sin θ = (2 + π/2) sin φ,   x = C λ (1 + cos θ),   y = C π sin θ
#include <cmath>
#include <numbers>
#include <type_traits>

#include "projections/mollweide.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {
namespace {

class Eckert4 {
public:
    Eckert4() {
        const long double c = 2 / std::sqrt(long_pi * (4 + long_pi));
        x_per_degree_ = static_cast<double>(c * long_degree);
        height_ = static_cast<double>(c * long_pi);
    }

    template <class T>
    [[nodiscard]] Planar<T> forward(const Angle<T>& lon, const Angle<T>& lat) const {
        const SinCos<T> phi = lat.sincos();
        const Mask polar = value(phi.sin) > (pi / 4 + 0.5 + std::numbers::sqrt2) / n;
        const T side = n * sine_or_coversine(polar, phi);
        const Lanes w = select(polar, sqrt(value(side)), 0.25 * value(side));
        const Lanes start =
            w + w * w * select(polar, w * (0.32 - 0.16 * w) - 1.0 / 3, w * (0.25 + 0.22 * w * w));
        T t = solve(side, start, [&](Lanes guess) { return left_side({polar, guess}); });
        if constexpr (std::is_same_v<T, Taylor>) {
            t = select(polar, through_square_root(phi, value(t)), t);
        }
        const AuxiliaryAngle<T> theta(polar, t);
        return {lon.degrees * x_per_degree_ * (1 + theta.cos()), height_ * theta.sin()};
    }

    [[nodiscard]] Preimage inverse(Lanes x, Lanes y) const {
        const AuxiliaryAngle<Lanes> theta = auxiliary_from_sine(y / height_);
        return {x / (x_per_degree_ * (1 + theta.cos())),
                latitude_from_side(theta.polar, left_side(theta).value / n), y <= height_};
    }

private:
    static constexpr auto n = static_cast<double>(2 + long_pi / 2);

    static Taylor left_side(const AuxiliaryAngle<Lanes>& theta) {
        const SmallAngle<Lanes>& t = theta.small;
        return elliptic_zone(theta) + 2 * select(theta.polar, Taylor(t.versine, t.sin, t.cos),
                                                 Taylor(t.sin, t.cos, -t.sin));
    }

    /// Both sides have a double zero at the pole, so the second derivative of δ would cancel there.
    /// Their square roots have a simple one.
    static Taylor through_square_root(const SinCos<Taylor>& phi, Lanes delta) {
        const Taylor t = variable(delta);
        const Taylor excess = sine_remainder(t * t);
        const Taylor versine = cosine_remainder(t * t);
        const Taylor root = t * sqrt(2 * versine + t * (excess + (1 - t * t * excess) * versine));
        return inverse_function(phi.cos * sqrt(n / (1 + phi.sin)), delta, root);
    }

    double x_per_degree_;
    double height_;
};

}  // namespace

void eckert4(Registry& registry) {
    registry.add<Eckert4>("eck4");
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
