#include "geodesy/latitude.hpp"

#include <cmath>
#include <stdexcept>
#include <utility>

namespace cartaudit::reference {

Latitude Latitude::at(const Real& phi, Order order) {
    Dual angle = Dual::variable(phi, order);
    auto [sine, cosine] = sin_cos(angle);
    return {std::move(angle), std::move(sine), std::move(cosine), order, {}};
}

Latitude Latitude::beside_pole(const Real& phi, const Real& distance, Order order) {
    Dual angle = Dual::variable(phi, order);
    auto [sine, cosine] = sin_cos(angle, {phi < 0 ? -1 : 1, distance});
    return {std::move(angle), std::move(sine), std::move(cosine), order, distance};
}

Latitude Latitude::mirrored() const {
    return {-phi, -sin, cos, order, to_pole};
}

Dual Latitude::share_to_pole() const {
    Dual colatitude = half_pi() - abs(phi);
    if (to_pole) {
        colatitude.value = *to_pole;
    }
    return colatitude / half_pi();
}

Dual Latitude::coversine() const {
    return square(cos) / (1 + abs(sin));
}

bool is_pole(const Real& lat) {
    return std::abs(to_double(lat)) > 1.5 && coincide(abs(lat), half_pi(), lat);
}

Real checked_latitude(const Real& lat) {
    if (is_pole(lat)) {
        return lat < 0 ? -half_pi() : half_pi();
    }
    if (!(abs(lat) < half_pi())) {
        throw std::domain_error("a latitude must lie between -90° and 90°");
    }
    return lat;
}

Dual parallel_radius(const Latitude& lat, const Ellipsoid& ellipsoid) {
    const auto& [a, b, f, e2] = ellipsoid;
    return e2 == 0 ? a * lat.cos : a * lat.cos / sqrt(1 - e2 * square(lat.sin));
}

Dual meridian_radius(const Latitude& lat, const Ellipsoid& ellipsoid) {
    const auto& [a, b, f, e2] = ellipsoid;
    if (e2 == 0) {
        return a;
    }
    const Dual w2 = 1 - e2 * square(lat.sin);
    return a * (1 - e2) / (w2 * sqrt(w2));
}

}  // namespace cartaudit::reference
