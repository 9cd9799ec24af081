// Robinson's projection by Beineke's formula, as Györffy (2018) uses it.
//
//     x = (2.6666 - 0.3670 φ² - 0.150 φ⁴ + 0.0379 φ⁶) λ/π,   y = 0.96047 φ - 0.00857 φ^6.41
#include <array>

#include "engine/kernel.hpp"
#include "numbers/exponentials.hpp"
#include "numbers/roots.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {
namespace {

class RobinsonBeineke {
public:
    explicit RobinsonBeineke(Setup& setup)
        : exponent_(decimal(6.41)), pole_y_(height(Lanes(pi / 2))) {
        setup.add_lat_seam(0);
    }

    template <class T>
    [[nodiscard]] Planar<T> forward(const Angle<T>& lon, const Angle<T>& lat) const {
        const T phi = lat.radians();
        return {lon.degrees / 180 * half_length(phi), height(phi)};
    }

    [[nodiscard]] Preimage inverse(Lanes x, Lanes y) const {
        const Lanes target = at_most(y, pole_y_);
        const Lanes linear = target * (1 / slope);
        const Lanes cube = linear * square(linear);
        const Lanes start = linear + square(cube) * (0.0085 + 0.0009 * square(cube) * linear);
        const Lanes phi =
            solve(target, at_most(start, pi / 2), [&](Lanes t) { return height(variable(t)); });
        return {180 * x / half_length(phi), phi * radian, y <= pole_y_};
    }

private:
    static constexpr double slope = 0.96047;

    template <class T>
    static T half_length(const T& phi) {
        return polynomial(square(phi), std::array{2.6666, -0.3670, -0.150, 0.0379});
    }

    template <class T>
    [[nodiscard]] T height(const T& phi) const {
        return slope * phi - 0.00857 * pow(phi, exponent_);
    }

    Wide exponent_;
    Lanes pole_y_;
};

}  // namespace

void robinson_beineke(Registry& registry) {
    registry.add<RobinsonBeineke>("robin_beineke");
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
