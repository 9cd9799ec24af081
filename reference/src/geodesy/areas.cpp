#include "cartaudit/reference/geodesy/areas.hpp"

#include "geodesy/latitude.hpp"

namespace cartaudit::reference {

Real zone_area(const Real& lat, const Ellipsoid& ellipsoid) {
    return pi() * square(ellipsoid.a) * authalic_q(sin(checked_latitude(lat)), ellipsoid).value;
}

Real ellipsoid_area(const Ellipsoid& ellipsoid) {
    return 2 * zone_area(half_pi(), ellipsoid);
}

Real authalic_radius(const Ellipsoid& ellipsoid) {
    return ellipsoid.a * sqrt(authalic_q(Real(1), ellipsoid).value / 2);
}

}  // namespace cartaudit::reference
