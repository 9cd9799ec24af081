#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "cartaudit/impl/points.hpp"

namespace cartaudit::impl {

/// An oblate ellipsoid of revolution, or a sphere. The default is the unit sphere.
///
/// The factories throw std::invalid_argument unless 0 < b <= a.
struct Ellipsoid {
    double a = 1;   ///< The equatorial radius.
    double b = 1;   ///< The polar radius.
    double f = 0;   ///< The flattening.
    double e2 = 0;  ///< The first eccentricity, squared.

    static Ellipsoid sphere(double radius);
    static Ellipsoid from_axes(double a, double b);
    /// An inverse flattening of 0 stands for the sphere.
    static Ellipsoid from_inverse_flattening(double a, double rf);
    static Ellipsoid from_eccentricity_squared(double a, double e2);

    /// The ellipsoid that PROJ calls `name`, in metres.
    static std::optional<Ellipsoid> named(std::string_view name);
    static std::vector<std::string_view> names();
};

}  // namespace cartaudit::impl
