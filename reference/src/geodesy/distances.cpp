#include "cartaudit/reference/geodesy/distances.hpp"

#include <stdexcept>
#include <utility>

#include "geodesy/latitude.hpp"
#include "numerics/roots.hpp"

namespace cartaudit::reference {
namespace {

/// Legendre's E(φ, e), by the arithmetic-geometric mean and Landen's descending transformation.
Real elliptic_e(Real phi, const Ellipsoid& ellipsoid) {
    Real a = 1;
    Real b = ellipsoid.b / ellipsoid.a;
    Real c2 = ellipsoid.e2;
    Real complete = 1 - c2 / 2;  // E/K
    Real periodic;
    SinCos<Real> angle = sin_cos(phi);
    long n = 0;
    for (; c2 > scaled(square(a), -working_bits() - 4); ++n) {
        const Real c = c2 / (2 * (a + b));
        phi = 2 * phi -
              atan(2 * c * angle.sin * angle.cos / (a * square(angle.cos) + b * square(angle.sin)));
        const Real product = a * b;
        a = (a + b) / 2;
        b = sqrt(product);
        angle = sin_cos(phi);
        c2 = square(c);
        complete -= scaled(c2, n);
        periodic += c * angle.sin;
    }
    return complete * scaled(phi / a, -n) + periodic;
}

/// The haversines of the central angle and of its supplement, as sums of squares.
std::pair<Real, Real> haversines(const GeoPoint& from, const GeoPoint& to) {
    const Real phi_1 = checked_latitude(from.lat);
    const Real phi_2 = checked_latitude(to.lat);
    const SinCos<Real> difference = sin_cos(scaled(phi_2 - phi_1, -1));
    const SinCos<Real> mean = sin_cos(scaled(phi_2 + phi_1, -1));
    const SinCos<Real> lambda = sin_cos(scaled(to.lon - from.lon, -1));
    return {square(difference.sin * lambda.cos) + square(mean.cos * lambda.sin),
            square(difference.cos * lambda.cos) + square(mean.sin * lambda.sin)};
}

}  // namespace

// The integral of M, which is a (E(φ, e) - e² sin φ cos φ / √(1 - e² sin² φ)).
Dual meridian_arc(const Latitude& lat, const Ellipsoid& ellipsoid) {
    const auto& [a, b, f, e2] = ellipsoid;
    if (e2 == 0) {
        return a * lat.phi;
    }
    const Real& s = lat.sin.value;
    const Real& c = lat.cos.value;
    const Real w2 = 1 - ellipsoid.e2 * square(s);
    const Real growth = 3 * e2 * s * c / w2;  // M'/M
    return chain(
        lat.phi, a * (elliptic_e(lat.phi.value, ellipsoid) - e2 * s * c / sqrt(w2)),
        [&](const Real&) { return meridian_radius(lat, ellipsoid).value; },
        [&](const Real&, const Real& slope) { return slope * growth; });
}

Real meridian_arc(const Real& lat, const Ellipsoid& ellipsoid) {
    return meridian_arc(Latitude::at(checked_latitude(lat)), ellipsoid).value;
}

Real inverse_meridian_arc(const Real& arc, const Ellipsoid& ellipsoid) {
    const Real quadrant = meridian_arc(half_pi(), ellipsoid);
    const Real rectifying = arc / quadrant * half_pi();
    if (is_pole(rectifying)) {
        return checked_latitude(rectifying);
    }
    if (!(abs(arc) < quadrant)) {
        throw std::domain_error("the arc is longer than the meridian from equator to pole");
    }
    const Function length = [&](const Dual& phi) {
        return meridian_arc(Latitude::at(phi.value, Order::first), ellipsoid);
    };
    return solve(length, arc, {-half_pi(), half_pi()}, rectifying);
}

Real central_angle(const GeoPoint& from, const GeoPoint& to) {
    const auto [near, far] = haversines(from, to);
    return 2 * atan(sqrt(near / far));
}

Real haversine(const GeoPoint& from, const GeoPoint& to) {
    return haversines(from, to).first;
}

Real chord(const GeoPoint& from, const GeoPoint& to, const Real& radius) {
    return 2 * radius * sqrt(haversine(from, to));
}

Real great_circle_distance(const GeoPoint& from, const GeoPoint& to, const Real& radius) {
    return radius * central_angle(from, to);
}

}  // namespace cartaudit::reference
