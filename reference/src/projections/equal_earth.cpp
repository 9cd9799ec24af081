// Equal Earth, on the authalic sphere: sin θ = (√3/2) sin β.
#include "cartaudit/reference/geodesy/areas.hpp"
#include "maps/builtin.hpp"

namespace cartaudit::reference::projections {
namespace {

ProjectionPtr eqearth(Arguments& arguments) {
    const Real A1("1.340264");
    const Real A2("-0.081106");
    const Real A3("0.000893");
    const Real A4("0.003796");
    const Ellipsoid ellipsoid = arguments.ellipsoid;
    const Real R_q = authalic_radius(ellipsoid);
    const Real q_p = authalic_q(Real(1), ellipsoid).value;
    const Real M = sqrt(Real(3)) / 2;
    const auto parallel = [=](const Latitude& lat) {
        const Dual theta = asin(M * authalic_q(lat.sin, ellipsoid) / q_p);
        const Dual t2 = square(theta);
        const Dual t6 = t2 * square(t2);
        const Dual y = theta * (A1 + A2 * t2 + t6 * (A3 + A4 * t2));
        const Dual dy_dtheta = A1 + 3 * A2 * t2 + t6 * (7 * A3 + 9 * A4 * t2);
        return straight(R_q * cos(theta) / (M * dy_dtheta), R_q * y);
    };
    return from_formulas({.parallel = parallel, .surface = ellipsoid});
}

}  // namespace

std::vector<Entry> equal_earth() {
    return {{"eqearth", eqearth}};
}

}  // namespace cartaudit::reference::projections
