// Pseudocylindrical projections whose parallels are evenly spaced.
#pragma once

#include "engine/kernel.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {

/// sqrt(1 - (φ/90°)²), with all its digits near the pole.
template <class T>
T semicircle(const Angle<T>& lat) {
    return sqrt(lat.short_of(90) * (90 + lat.degrees)) / 90;
}

/// x = x_scale λ width(φ), y = y_scale φ.
template <class Width>
class EvenParallels {
public:
    EvenParallels(long double x_scale, long double y_scale, Width width)
        : x_per_degree_(static_cast<double>(x_scale * long_degree)),
          y_per_degree_(static_cast<double>(y_scale * long_degree)),
          width_(width) {}

    template <class T>
    [[nodiscard]] Planar<T> forward(const Angle<T>& lon, const Angle<T>& lat) const {
        return {lon.degrees * x_per_degree_ * width_(lat), lat.degrees * y_per_degree_};
    }

    [[nodiscard]] Preimage inverse(Lanes x, Lanes y) const {
        const Lanes lat = y / y_per_degree_;
        return {share(x, x_per_degree_ * width_(Angle<Lanes>{at_most(lat, 90), 0})), lat,
                everywhere()};
    }

private:
    double x_per_degree_;
    double y_per_degree_;
    Width width_;
};

}  // namespace cartaudit::impl::CARTAUDIT_PATH
