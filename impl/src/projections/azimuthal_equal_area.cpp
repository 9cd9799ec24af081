// Lambert's azimuthal equal-area projection: Snyder (1987), eq. 24-2 to 24-4 and 24-17 to 24-25.
#include <cmath>

#include "engine/kernel.hpp"
#include "geodesy/spheroid.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {
namespace {

/// About a pole. A south polar map is the north polar one of the mirrored globe, upside down.
class PolarEqualArea {
public:
    PolarEqualArea(const Spheroid& shape, double hemisphere)
        : shape_(shape),
          radius_(static_cast<double>(std::sqrt(shape.authalic_radius2()))),
          hemisphere_(hemisphere) {}

    template <class T>
    [[nodiscard]] Planar<T> forward(const Angle<T>& lon, const Angle<T>& lat) const {
        const SinCos<T> beta = shape_.authalic(lat.sincos());
        const T height = hemisphere_ * beta.sin;
        const T rho = radius_ * select(value(height) > 0, beta.cos / sqrt(0.5 + 0.5 * height),
                                       sqrt(2 - 2 * height));
        const SinCos<T> lambda = lon.sincos();
        // The opposite pole would be the whole outline.
        const Mask opposite = hemisphere_ * value(lat.degrees) == -90;
        return {rho * lambda.sin + select(opposite, not_a_number, 0),
                -hemisphere_ * rho * lambda.cos};
    }

    [[nodiscard]] Preimage inverse(Lanes x, Lanes y) const {
        const Lanes rho2 = (x * x + y * y) / square(radius_);
        const SinCos<Lanes> beta{2 - rho2, sqrt(rho2 * at_least(4 - rho2, 0))};
        return {atan2_degrees(x, -hemisphere_ * y), hemisphere_ * shape_.from_authalic(beta),
                rho2 <= 4};
    }

private:
    Spheroid shape_;
    double radius_;
    double hemisphere_;
};

/// About any other point. The authalic sphere is turned so that the centre has the coordinates
/// (east, north, up) = (0, 0, 1).
class ObliqueEqualArea {
public:
    /// Near the antipode the determinant is 1 less terms as large as a².
    static constexpr bool equal_area = true;

    ObliqueEqualArea(const Spheroid& shape, double lat_0) : shape_(shape), equatorial_(lat_0 == 0) {
        const SinCos<Wide> phi = Angle<Wide>{lat_0, 0}.sincos();
        centre_ = shape.authalic(phi);
        const Wide stretch = shape.parallel_radius(phi) / centre_.cos;  // Snyder's R_q D
        x_scale_ = stretch.head;
        y_scale_ = value(Wide::from(shape.authalic_radius2()) / stretch);
    }

    template <class T>
    [[nodiscard]] Planar<T> forward(const Angle<T>& lon, const Angle<T>& lat) const {
        if constexpr (is_jet<T>) {
            // The derivatives cancel towards the antipode.
            const Bearing<T> plain = bearing(lon, lat);
            const Planar<T> image = flatten(plain);
            const Mask far = value(plain.up) < -0.75;
            if (!any(far)) {
                return image;
            }
            const auto [x, y] = flatten(bearing(lon.widened(), lat.widened()));
            return {select(far, narrow<T>(x), image.x), select(far, narrow<T>(y), image.y)};
        } else if (equatorial_) {
            return flatten(bearing(lon, lat));
        } else {
            // `north` cancels along a whole curve through the centre.
            const auto [east, north, up] = bearing(lon.widened(), lat.widened());
            return flatten<T>({east.head, north.head, up.head});
        }
    }

    [[nodiscard]] Preimage inverse(Lanes x, Lanes y) const {
        const Lanes u = x / x_scale_;
        const Lanes v = y / y_scale_;
        const Lanes rho2 = u * u + v * v;
        const Lanes shrink = sqrt(at_least(1 - 0.25 * rho2, 0));
        const Lanes east = u * shrink;
        const Lanes north = v * shrink;
        const Lanes up = at_least(1 - 0.5 * rho2, -1);
        const Lanes outward = centre_.cos.head * up - centre_.sin.head * north;
        const SinCos<Lanes> beta{centre_.sin.head * up + centre_.cos.head * north,
                                 sqrt(east * east + outward * outward)};
        return {atan2_degrees(east, outward), shape_.from_authalic(beta), rho2 <= 4};
    }

private:
    template <class T>
    struct Bearing {
        T east;
        T north;
        T up;
    };

    template <class T>
    [[nodiscard]] Bearing<T> bearing(const Angle<T>& lon, const Angle<T>& lat) const {
        const SinCos<T> beta = shape_.authalic(lat.sincos());
        const SinCos<T> lambda = lon.sincos();
        const T outward = beta.cos * lambda.cos;
        const Primal<T> sin_0 = constant<T>(centre_.sin);
        const Primal<T> cos_0 = constant<T>(centre_.cos);
        return {beta.cos * lambda.sin, cos_0 * beta.sin - sin_0 * outward,
                sin_0 * beta.sin + cos_0 * outward};
    }

    /// On the far side 1 + up is (east² + north²)/(1 - up). The antipode gives NaN.
    template <class T>
    [[nodiscard]] Planar<T> flatten(const Bearing<T>& point) const {
        const auto& [east, north, up] = point;
        const Mask near = value(up) > -0.5;
        const T k = sqrt(select(near, T(2.0), 2 - 2 * up) /
                         select(near, 1 + up, square(east) + square(north)));
        return {k * east * Primal<T>(x_scale_), k * north * Primal<T>(y_scale_)};
    }

    Spheroid shape_;
    SinCos<Wide> centre_;
    Lanes x_scale_;
    Lanes y_scale_;
    bool equatorial_;
};

}  // namespace

void azimuthal_equal_area(Registry& registry) {
    Setup& setup = registry.setup;
    if (!setup.wants("laea")) {
        return;
    }
    const Spheroid shape(setup.ellipsoid());
    const double lat_0 = setup.number("lat_0", 0);
    setup.require(lat_0 >= -90 && lat_0 <= 90, "lat_0 must lie between -90 and 90");
    if (lat_0 != 0) {
        setup.break_symmetry();
    }
    if (lat_0 == 90 || lat_0 == -90) {
        registry.build(PolarEqualArea(shape, lat_0 / 90));
    } else {
        registry.build(ObliqueEqualArea(shape, lat_0));
    }
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
