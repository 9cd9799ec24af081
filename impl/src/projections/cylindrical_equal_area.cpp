// The normal cylindrical equal-area projection: Snyder (1987), eq. 10-13 to 10-15.
#include "projections/cylinder.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {
namespace {

class CylindricalEqualArea {
public:
    explicit CylindricalEqualArea(Setup& setup) : shape_(setup.ellipsoid()) {
        const double k_0 = equator_scale(setup, shape_);
        x_per_degree_ = static_cast<double>(k_0 * long_degree);
        height_ = static_cast<double>(shape_.authalic_radius2() / k_0);
    }

    template <class T>
    [[nodiscard]] Planar<T> forward(const Angle<T>& lon, const Angle<T>& lat) const {
        return {lon.degrees * x_per_degree_, height_ * shape_.authalic(lat.sincos()).sin};
    }

    [[nodiscard]] Preimage inverse(Lanes x, Lanes y) const {
        const Lanes run = sqrt(at_least(height_ - y, 0) * (height_ + y));
        return {x / x_per_degree_, shape_.from_authalic({y, run}), y <= height_};
    }

private:
    Spheroid shape_;
    double x_per_degree_ = 0;
    double height_ = 0;
};

}  // namespace

void cylindrical_equal_area(Registry& registry) {
    registry.add<CylindricalEqualArea>("cea");
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
