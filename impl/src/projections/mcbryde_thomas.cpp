// McBryde and Thomas's general form, Deakin (1990), eq. 2 and 3, with f(α) = p sin(α/p).
//
//     k f(α) + sin α = n sin φ,   x = λ (k + cos α/f'(α))/(M n),   y = M f(α)
#include <cmath>

#include "numbers/roots.hpp"
#include "projections/auxiliary_angle.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {
namespace {

class McBrydeThomas {
public:
    explicit McBrydeThomas(Setup& setup) : p_(setup.number("p", 2)), k_(setup.number("m", 0.5)) {
        const double axes_ratio = setup.number("axes_ratio", 0.5);
        setup.require(p_ > 1, "p must exceed 1");
        setup.require(k_ >= 0, "m must not be negative");
        setup.require(axes_ratio > 0, "axes_ratio must be positive");

        const long double sin = std::sin(long_pi / 2 / p_);
        const long double n = k_ * p_ * sin + 1;
        const long double m = std::sqrt(axes_ratio * long_pi * (k_ + 1.0L) / (n * p_ * sin));
        pole_ = {static_cast<double>(sin),
                 static_cast<double>(std::sin(long_pi / 2 * (p_ - 1.0L) / p_))};
        n_ = static_cast<double>(n);
        y_scale_ = static_cast<double>(m * p_);
        x_per_degree_ = static_cast<double>(long_degree / (m * n));
        polar_sine_ = (k_ * p_ * std::sin(pi / 4 / p_) + std::sqrt(0.5)) / n_;
    }

    template <class T>
    [[nodiscard]] Planar<T> forward(const Angle<T>& lon, const Angle<T>& lat) const {
        const SinCos<T> phi = lat.sincos();
        const Mask polar = value(phi.sin) > polar_sine_;
        const T side = n_ * sine_or_coversine(polar, phi);
        const T t = k_ == 0 ? select(polar, lat.short_of(90) * degree, lat.radians())
                            : solve(side, start(polar, value(side)), [&](Lanes guess) {
                                  return left_side({polar, guess});
                              });
        const AuxiliaryAngle<T> alpha(polar, t);
        const Host<T> f = host(alpha);
        return {lon.degrees * x_per_degree_ * (k_ + alpha.cos() / f.cos), y_scale_ * f.sin};
    }

    [[nodiscard]] Preimage inverse(Lanes x, Lanes y) const {
        const Lanes sine = y / y_scale_;
        const SinCos<Lanes> f = from_sine(at_most(sine, pole_.sin));
        const AuxiliaryAngle<Lanes> alpha = auxiliary_from_radians(p_ * angle_of(f));
        return {share(x, x_per_degree_ * (k_ + alpha.cos() / f.cos)),
                latitude_from_side(alpha.polar, left_side(alpha).value / n_), sine <= pole_.sin};
    }

private:
    /// The sine and cosine of α/p, and how far that sine is from its value at the equator or pole.
    template <class T>
    struct Host {
        T sin;
        T cos;
        T change;
    };

    template <class T>
    [[nodiscard]] Host<T> host(const AuxiliaryAngle<T>& alpha) const {
        const SmallAngle<T> t = small_angle(alpha.reduced / p_);
        const T drop = pole_.sin * t.versine + pole_.cos * t.sin;
        return {select(alpha.polar, pole_.sin - drop, t.sin),
                select(alpha.polar, pole_.cos * t.cos + pole_.sin * t.sin, t.cos),
                select(alpha.polar, drop, t.sin)};
    }

    [[nodiscard]] Taylor left_side(const AuxiliaryAngle<Lanes>& alpha) const {
        const Host<Lanes> f = host(alpha);
        const Lanes bend = k_ / p_ * f.sin + alpha.sin();
        return {k_ * p_ * f.change + select(alpha.polar, alpha.small.versine, alpha.small.sin),
                k_ * f.cos + alpha.cos(), select(alpha.polar, bend, -bend)};
    }

    /// The root of the first two terms of the left side's Taylor series.
    [[nodiscard]] Lanes start(Mask polar, Lanes side) const {
        const double slope = k_ * pole_.cos;
        const double bend = k_ / p_ * pole_.sin + 1;
        const Lanes linear = side / (k_ + 1);
        return select(polar, 2 * side / (slope + sqrt(slope * slope + 2 * bend * side)),
                      linear + (k_ / (p_ * p_) + 1) / (6 * (k_ + 1)) * linear * square(linear));
    }

    double p_;
    double k_;
    SinCos<double> pole_{};  ///< Of π/(2p).
    double n_ = 0;
    double y_scale_ = 0;
    double x_per_degree_ = 0;
    double polar_sine_ = 0;
};

}  // namespace

void mcbryde_thomas(Registry& registry) {
    registry.add<McBrydeThomas>("mbt");
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
