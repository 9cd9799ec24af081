#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "cartaudit/reference/points.hpp"

namespace cartaudit::reference {

/// An oblate ellipsoid of revolution, or a sphere. The default is the unit sphere.
///
/// The factories throw std::invalid_argument unless 0 < b <= a.
struct Ellipsoid {
    Real a = 1;   ///< The equatorial radius.
    Real b = 1;   ///< The polar radius.
    Real f = 0;   ///< The flattening.
    Real e2 = 0;  ///< The first eccentricity, squared.

    static Ellipsoid sphere(const Real& radius);
    static Ellipsoid from_axes(const Real& a, const Real& b);
    /// An inverse flattening of 0 stands for the sphere.
    static Ellipsoid from_inverse_flattening(const Real& a, const Real& rf);
    static Ellipsoid from_eccentricity_squared(const Real& a, const Real& e2);

    /// The ellipsoid that PROJ calls `name`, in metres.
    static std::optional<Ellipsoid> named(std::string_view name);
    static std::vector<std::string_view> names();
};

}  // namespace cartaudit::reference
