// A latitude as the formulas take it, and the functions of it that they share.
#pragma once

#include "cartaudit/reference/geodesy/ellipsoid.hpp"
#include "numerics/dual.hpp"

namespace cartaudit::reference {

/// φ with its sine and cosine. The cosine and the colatitude keep their digits however near the
/// pole is, even where φ itself rounds to π/2. Limits at the poles rest on this.
struct Latitude {
    Dual phi;
    Dual sin;
    Dual cos;
    Order order = Order::value;
    Dual::Part to_pole;  ///< π/2 - |φ|, where φ cannot show it.

    static Latitude at(const Real& phi, Order order = Order::value);
    /// The latitude at `distance`, far below the working precision, from the pole `phi`.
    static Latitude beside_pole(const Real& phi, const Real& distance, Order order);

    /// -φ, with derivatives that are still by φ.
    [[nodiscard]] Latitude mirrored() const;
    /// 1 - 2|φ|/π.
    [[nodiscard]] Dual share_to_pole() const;
    /// 1 - sin |φ|.
    [[nodiscard]] Dual coversine() const;
};

/// Whether `lat` is a pole, within rounding.
bool is_pole(const Real& lat);
/// `lat`, or the pole that it is within rounding of. Throws std::domain_error beyond the poles.
Real checked_latitude(const Real& lat);

/// The radius of the parallel, N cos φ.
Dual parallel_radius(const Latitude& lat, const Ellipsoid& ellipsoid);
/// M, the meridian's radius of curvature.
Dual meridian_radius(const Latitude& lat, const Ellipsoid& ellipsoid);
Dual meridian_arc(const Latitude& lat, const Ellipsoid& ellipsoid);

/// Snyder's q: the area from the equator to the latitude, over πa².
Dual authalic_q(const Dual& sin_phi, const Ellipsoid& ellipsoid);
/// The sine and cosine of the authalic latitude β.
SinCos<Dual> authalic(const Latitude& lat, const Ellipsoid& ellipsoid);

}  // namespace cartaudit::reference
