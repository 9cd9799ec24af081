// Snyder (1987), eq. 3-11, 3-28 and 3-31. A latitude beyond ±90° gives NaN.
#include "cartaudit/impl/geodesy/latitudes.hpp"

#include <cmath>

#include "geodesy/spheroid.hpp"

namespace cartaudit::impl {
namespace {

using namespace portable;

/// The angle whose tangent is `factor` tan(lat).
double with_scaled_tangent(double lat, long double factor) {
    if (factor == 1 && std::abs(lat) <= 90) {
        return lat;
    }
    const SinCos<Lanes> phi = latitude_sincos(lat);
    return atan2_degrees(static_cast<double>(factor) * phi.sin, phi.cos)[0];
}

}  // namespace

double reduced_latitude(double lat, const Ellipsoid& ellipsoid) {
    return with_scaled_tangent(lat, std::sqrt(Spheroid(ellipsoid).axis_ratio2()));
}

double geocentric_latitude(double lat, const Ellipsoid& ellipsoid) {
    return with_scaled_tangent(lat, Spheroid(ellipsoid).axis_ratio2());
}

double authalic_latitude(double lat, const Ellipsoid& ellipsoid) {
    return ellipsoid.e2 == 0 ? with_scaled_tangent(lat, 1)
                             : degrees_of(Spheroid(ellipsoid).authalic(latitude_sincos(lat)))[0];
}

double inverse_reduced_latitude(double reduced, const Ellipsoid& ellipsoid) {
    return with_scaled_tangent(reduced, 1 / std::sqrt(Spheroid(ellipsoid).axis_ratio2()));
}

double inverse_geocentric_latitude(double geocentric, const Ellipsoid& ellipsoid) {
    return with_scaled_tangent(geocentric, 1 / Spheroid(ellipsoid).axis_ratio2());
}

double inverse_authalic_latitude(double authalic, const Ellipsoid& ellipsoid) {
    return ellipsoid.e2 == 0 ? with_scaled_tangent(authalic, 1)
                             : Spheroid(ellipsoid).from_authalic(latitude_sincos(authalic))[0];
}

}  // namespace cartaudit::impl
