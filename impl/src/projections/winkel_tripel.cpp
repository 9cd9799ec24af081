// The Winkel tripel: the mean of Aitoff's projection and the equidistant cylindrical one whose
// standard parallel is lat_1. Snyder and Voxland (1989).
#include "projections/aitoff.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {
namespace {

class WinkelTripel {
public:
    explicit WinkelTripel(Setup& setup) {
        const double lat_1 = setup.number("lat_1", 0);
        setup.require(lat_1 >= -90 && lat_1 <= 90, "lat_1 must lie between -90 and 90");
        cos_lat_1_ = setup.has("lat_1") ? sincos_degrees(lat_1).cos[0] : 2 / pi;
    }

    template <class T>
    [[nodiscard]] Planar<T> forward(const Angle<T>& lon, const Angle<T>& lat) const {
        const auto [x, y] = Aitoff().forward(lon, lat);
        return {0.5 * (x + cos_lat_1_ * lon.radians()), 0.5 * (y + lat.radians())};
    }

    /// Newton's method in both angles, kept to the quadrant and a margin past its edges.
    [[nodiscard]] Preimage inverse(Lanes x, Lanes y) const {
        constexpr int patience = 40;
        constexpr double tolerance = 0x1p-27;
        constexpr double last_lon = 190;
        const Lanes height = at_most(y, pi / 2);
        Lanes lat = height * radian;
        const Lanes width = cos_lat_1_ + sqrt(at_least(1 - square(height * (2 / pi)), 0));
        Lanes lon = at_most(share(2 * radian * x, width), last_lon);
        // The parallels bend away from the equator; this undoes most of it.
        lat = lat * (1 - 0.26 * square(lon * (1.0 / 180)) * (1 - square(square(lat * (1.0 / 90)))));

        Mask moving = everywhere();
        Mask solved;
        for (int pass = 0; pass < patience && any(moving); ++pass) {
            const auto [u, v] = gradient_of(*this, {lon, 0}, {lat, 0});
            const Lanes x_miss = x - u.value;
            const Lanes y_miss = height - v.value;
            const Lanes determinant = (u.first * v.second - u.second * v.first) * degree;
            const Lanes lon_step = share(x_miss * v.second - y_miss * u.second, determinant);
            const Lanes lat_step = share(y_miss * u.first - x_miss * v.first, determinant);
            const Mask stuck = (lon == last_lon) & (lon_step > 0) & (abs(lat_step) < 1);
            lon = select(moving, at_most(at_least(lon + lon_step, 0), last_lon), lon);
            lat = select(moving, at_most(at_least(lat + lat_step, 0), 90), lat);
            const Mask small =
                (abs(lon_step) <= tolerance * lon) & (abs(lat_step) <= tolerance * lat);
            solved = solved | (moving & small);
            moving = moving & !(small | stuck);
        }
        return {select(solved, lon, not_a_number), lat, y <= pi / 2};
    }

private:
    double cos_lat_1_ = 0;
};

}  // namespace

void winkel_tripel(Registry& registry) {
    registry.add<WinkelTripel>("wintri");
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
