// The two sides, as the evaluator sees them. Expressions hold radians on both.
#pragma once

#include <cmath>
#include <numbers>
#include <string>

#include "cartaudit/impl/projection.hpp"
#include "cartaudit/reference/projection.hpp"
#include "expression/exact.hpp"

namespace cartaudit {

struct ImplSide {
    using Number = double;
    using Ellipsoid = impl::Ellipsoid;
    using GeoPoint = impl::GeoPoint;
    using Projection = impl::Projection;
    using Zone = impl::Zone;
    static constexpr bool is_reference = false;

    static double from(const Exact& exact) { return exact.to_double(); }
    static double to_double(double value) { return value; }
    static double to_degrees(double radians) { return radians / std::numbers::pi * 180; }
    static double to_radians(double degrees) { return degrees / 180 * std::numbers::pi; }
    /// The side's own unit of angle, to and from radians.
    static double from_own_angle(double degrees) { return to_radians(degrees); }
    static double to_own_angle(double radians) { return to_degrees(radians); }
    /// Text that tells any two values apart.
    static std::string key(double value) { return Exact::from(value).decimal; }
};

struct ReferenceSide {
    using Number = reference::Real;
    using Ellipsoid = reference::Ellipsoid;
    using GeoPoint = reference::GeoPoint;
    using Projection = reference::Projection;
    using Zone = reference::Zone;
    static constexpr bool is_reference = true;

    static Number from(const Exact& exact) {
        const Number value = Number(exact.decimal) / exact.divisor;
        return exact.degrees ? reference::radians(value) : value;
    }
    static double to_double(const Number& value) { return value.convert_to<double>(); }
    static Number to_degrees(const Number& radians) { return reference::degrees(radians); }
    static Number to_radians(const Number& degrees) { return reference::radians(degrees); }
    static Number from_own_angle(const Number& radians) { return radians; }
    static Number to_own_angle(const Number& radians) { return radians; }
    static std::string key(const Number& value) { return value.str(); }
};

}  // namespace cartaudit
