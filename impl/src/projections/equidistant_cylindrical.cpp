// The equidistant cylindrical projection: Snyder (1987), eq. 12-1 and 12-2, and EPSG method 1028.
#include "projections/cylinder.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {
namespace {

class EquidistantCylindrical {
public:
    explicit EquidistantCylindrical(Setup& setup)
        : shape_(setup.ellipsoid()),
          x_per_degree_(static_cast<double>(standard_radius(setup, shape_) * long_degree)),
          lat_0_(setup.number("lat_0", 0)) {
        setup.require(lat_0_ >= -90 && lat_0_ <= 90, "lat_0 must lie between -90 and 90");
        if (lat_0_ != 0) {
            setup.break_symmetry();
            origin_arc_ = arc<Wide>({lat_0_, 0});
        }
    }

    template <class T>
    [[nodiscard]] Planar<T> forward(const Angle<T>& lon, const Angle<T>& lat) const {
        if constexpr (!is_jet<T>) {
            if (lat_0_ != 0) {
                // The two arcs cancel near lat_0.
                return {lon.degrees * x_per_degree_, value(arc(lat.widened()) - origin_arc_)};
            }
        }
        return {lon.degrees * x_per_degree_, arc(lat) - origin_arc_.head};
    }

    [[nodiscard]] Preimage inverse(Lanes x, Lanes y) const {
        const Lanes length = value(origin_arc_ + y);
        return {x / x_per_degree_, shape_.from_meridian_arc(length),
                abs(length) <= shape_.quarter_meridian()};
    }

private:
    template <class T>
    [[nodiscard]] T arc(const Angle<T>& lat) const {
        return shape_.is_sphere() ? lat.radians() : shape_.meridian_arc(lat.degrees, lat.sincos());
    }

    Spheroid shape_;
    Wide origin_arc_;
    double x_per_degree_;
    double lat_0_;
};

}  // namespace

void equidistant_cylindrical(Registry& registry) {
    registry.add<EquidistantCylindrical>("eqc");
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
