// The auxiliary latitudes, in the symbols of Snyder (1987).
#include "cartaudit/reference/geodesy/latitudes.hpp"

#include "geodesy/latitude.hpp"
#include "numerics/roots.hpp"

namespace cartaudit::reference {
namespace {

/// The latitude whose tangent is `ratio` times that of `lat`.
Real with_tangent_times(const Real& ratio, const Real& lat) {
    const auto [sine, cosine] = sin_cos(checked_latitude(lat));
    return atan2(ratio * sine, cosine);
}

}  // namespace

Dual authalic_q(const Dual& sin_phi, const Ellipsoid& ellipsoid) {
    const Real& e2 = ellipsoid.e2;
    if (e2 == 0) {
        return 2 * sin_phi;
    }
    const Real e = sqrt(e2);
    return (1 - e2) * (sin_phi / (1 - e2 * square(sin_phi)) + atanh(e * sin_phi) / e);
}

// sin β = q/q_p. The cosine needs q_p - q, whose two terms are subtracted here by hand.
SinCos<Dual> authalic(const Latitude& lat, const Ellipsoid& ellipsoid) {
    const Real& e2 = ellipsoid.e2;
    if (e2 == 0) {
        return {lat.sin, lat.cos};
    }
    const Real e = sqrt(e2);
    const Real q_p = authalic_q(Real(1), ellipsoid).value;
    const Dual q = authalic_q(lat.sin, ellipsoid);
    if (abs(lat.sin.value) < 0.5) {
        return {q / q_p, sqrt(1 - square(q / q_p))};
    }
    const Dual s = abs(lat.sin);
    const Dual v = lat.coversine();
    const Dual rest =
        v * (1 + e2 * s) / (1 - e2 * square(s)) + (1 - e2) / e * atanh(e * v / (1 - e2 * s));
    return {q / q_p, sqrt(rest * (q_p + abs(q))) / q_p};
}

Real reduced_latitude(const Real& lat, const Ellipsoid& ellipsoid) {
    return with_tangent_times(ellipsoid.b / ellipsoid.a, lat);
}

Real geocentric_latitude(const Real& lat, const Ellipsoid& ellipsoid) {
    return with_tangent_times(square(ellipsoid.b / ellipsoid.a), lat);
}

Real authalic_latitude(const Real& lat, const Ellipsoid& ellipsoid) {
    const auto [sine, cosine] = authalic(Latitude::at(checked_latitude(lat)), ellipsoid);
    return atan2(sine.value, cosine.value);
}

Real inverse_reduced_latitude(const Real& reduced, const Ellipsoid& ellipsoid) {
    return with_tangent_times(ellipsoid.a / ellipsoid.b, reduced);
}

Real inverse_geocentric_latitude(const Real& geocentric, const Ellipsoid& ellipsoid) {
    return with_tangent_times(square(ellipsoid.a / ellipsoid.b), geocentric);
}

Real inverse_authalic_latitude(const Real& authalic, const Ellipsoid& ellipsoid) {
    const Real beta = checked_latitude(authalic);
    if (ellipsoid.e2 == 0 || is_pole(beta)) {
        return beta;
    }
    const Function beta_of = [&](const Dual& phi) {
        const auto [s, c] = reference::authalic(Latitude::at(phi.value, Order::first), ellipsoid);
        return s.value < c.value ? asin(s) : acos(c);
    };
    const Real phi = solve(beta_of, abs(beta), {0, half_pi()}, abs(beta));
    return beta < 0 ? -phi : phi;
}

}  // namespace cartaudit::reference
