// Areas, from the authalic sphere: Snyder (1987), eq. 3-11 to 3-13.
#include "cartaudit/impl/geodesy/areas.hpp"

#include <cmath>

#include "geodesy/spheroid.hpp"

namespace cartaudit::impl {

using namespace portable;

double zone_area(double lat, const Ellipsoid& ellipsoid) {
    return ellipsoid_area(ellipsoid) / 2 *
           Spheroid(ellipsoid).authalic(latitude_sincos(lat)).sin[0];
}

double ellipsoid_area(const Ellipsoid& ellipsoid) {
    const long double radius2 = Spheroid(ellipsoid).authalic_radius2();
    return static_cast<double>(4 * long_pi * radius2 * ellipsoid.a * ellipsoid.a);
}

double authalic_radius(const Ellipsoid& ellipsoid) {
    return static_cast<double>(std::sqrt(Spheroid(ellipsoid).authalic_radius2()) * ellipsoid.a);
}

}  // namespace cartaudit::impl
