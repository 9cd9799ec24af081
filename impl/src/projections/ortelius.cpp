// Ortelius's oval projection: y = φ, and the meridians are arcs of circles through the poles as far
// as 90°, and semicircles beyond.
//
// In degrees, with q = 90² - φ² and a = (90² - λ²)/2, the inner arcs x = λ - F + sqrt(F² - φ²) are
// x = λ q/(a + sqrt(a² + λ² q)), which has no cancellation and no 0/0 on the central meridian.
#include "engine/kernel.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {
namespace {

struct Ortelius {
    explicit Ortelius(Setup& setup) { setup.add_lon_seam(90); }

    template <class T>
    [[nodiscard]] Planar<T> forward(const Angle<T>& lon, const Angle<T>& lat) const {
        const T q = lat.short_of(90) * (90 + lat.degrees);
        const T within = lon.short_of(90);
        const T a = 0.5 * within * (90 + lon.degrees);
        const T inner = lon.degrees * q / (a + sqrt(square(a) + square(lon.degrees) * q));
        return {select(value(within) > 0, inner, sqrt(q) - within) * degree, lat.radians()};
    }

    [[nodiscard]] Preimage inverse(Lanes x, Lanes y) const {
        const Lanes lat = y / degree;
        const Lanes across = x / degree;
        const Lanes q = at_least(90 - lat, 0) * (90 + lat);
        const Lanes room = q - square(across);
        const Lanes inner = 2 * 8100 * across / (room + sqrt(square(room) + square(180 * across)));
        return {select(room > 0, inner, across + (90 - sqrt(q))), lat, everywhere()};
    }
};

}  // namespace

void ortelius(Registry& registry) {
    registry.add<Ortelius>("ortel");
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
