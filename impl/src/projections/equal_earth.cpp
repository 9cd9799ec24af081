// Equal Earth, on the authalic sphere: EPSG Guidance Note 7-2.
//
//     sin θ = (√3/2) sin β,   y = A1 θ + A2 θ³ + A3 θ⁷ + A4 θ⁹,   x = (2/√3) λ cos θ/(dy/dθ)
#include <cmath>
#include <numbers>

#include "engine/kernel.hpp"
#include "geodesy/spheroid.hpp"
#include "numbers/roots.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {
namespace {

class EqualEarth {
public:
    explicit EqualEarth(Setup& setup) : shape_(setup.ellipsoid()) {
        const long double radius = std::sqrt(shape_.authalic_radius2());
        radius_ = static_cast<double>(radius);
        x_per_degree_ = static_cast<double>(radius * 2 / std::sqrt(3.0L) * long_degree);
        height_ = height(Lanes(pi / 3))[0];
    }

    template <class T>
    [[nodiscard]] Planar<T> forward(const Angle<T>& lon, const Angle<T>& lat) const {
        const SinCos<T> beta = shape_.authalic(lat.sincos());
        const SinCos<T> unit{pole_sine * beta.sin, sqrt(0.25 + 0.75 * square(beta.cos))};
        const T theta = angle_of(unit);
        return {lon.degrees * x_per_degree_ * unit.cos / slope(theta), radius_ * height(theta)};
    }

    [[nodiscard]] Preimage inverse(Lanes x, Lanes y) const {
        const Lanes target = at_most(y / radius_, height_);
        const Lanes linear = target * (1 / a1);
        const Lanes theta = solve(target, linear - a2 / a1 * linear * square(linear),
                                  [](Lanes t) { return height(variable(t)); });
        const SinCos<Lanes> unit = sincos(theta);
        return {x * slope(theta) / (x_per_degree_ * unit.cos),
                shape_.from_authalic(from_sine(unit.sin / pole_sine)), y / radius_ <= height_};
    }

private:
    static constexpr double a1 = 1.340264;
    static constexpr double a2 = -0.081106;
    static constexpr double a3 = 0.000893;
    static constexpr double a4 = 0.003796;
    static constexpr double pole_sine = std::numbers::sqrt3 / 2;

    template <class T>
    static T height(const T& theta) {
        const T t2 = square(theta);
        return theta * (a1 + t2 * (a2 + square(t2) * (a3 + a4 * t2)));
    }

    template <class T>
    static T slope(const T& theta) {
        const T t2 = square(theta);
        return a1 + t2 * (3 * a2 + square(t2) * (7 * a3 + 9 * a4 * t2));
    }

    Spheroid shape_;
    double radius_ = 0;
    double x_per_degree_ = 0;
    double height_ = 0;
};

}  // namespace

void equal_earth(Registry& registry) {
    registry.add<EqualEarth>("eqearth");
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
