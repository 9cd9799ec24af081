// The sinusoidal projection: Snyder (1987), eq. 30-8 and 30-9.
#include "engine/kernel.hpp"
#include "geodesy/spheroid.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {
namespace {

class Sinusoidal {
public:
    explicit Sinusoidal(Setup& setup) : shape_(setup.ellipsoid()) {}

    template <class T>
    [[nodiscard]] Planar<T> forward(const Angle<T>& lon, const Angle<T>& lat) const {
        const SinCos<T> phi = lat.sincos();
        return {lon.radians() * shape_.parallel_radius(phi), shape_.meridian_arc(lat.degrees, phi)};
    }

    [[nodiscard]] Wide fine_y(const Angle<Lanes>& lat) const {
        return shape_.is_sphere() ? lat.widened().radians() : Wide(not_a_number);
    }

    [[nodiscard]] Preimage inverse(Lanes x, Lanes y) const {
        const Lanes lat = shape_.from_meridian_arc(y);
        return {share(x * radian, shape_.parallel_radius(sincos_degrees(lat))), lat,
                y <= shape_.quarter_meridian()};
    }

private:
    Spheroid shape_;
};

}  // namespace

void sinusoidal(Registry& registry) {
    registry.add<Sinusoidal>("sinu");
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
