// Lambert's azimuthal equal-area projection, in the symbols of Snyder (1987).
#include "cartaudit/reference/geodesy/areas.hpp"
#include "cartaudit/reference/geodesy/latitudes.hpp"
#include "maps/builtin.hpp"
#include "maps/inverse.hpp"

namespace cartaudit::reference::projections {
namespace {

struct Lambert {
    Ellipsoid ellipsoid;
    Real R_q;
    Real sin_beta_1;
    Real cos_beta_1;
    Real D;

    [[nodiscard]] Image image(const SinCos<Dual>& beta, const Dual& lambda) const {
        const auto [sin_lambda, cos_lambda] = sin_cos(lambda);
        const Dual east = beta.cos * sin_lambda;
        const Dual front = beta.cos * cos_lambda;
        // 2 (1 + sin β1 sin β + cos β1 cos β cos λ) is the square of the chord to the antipode.
        const Dual chord =
            sqrt(square(east) + square(front + cos_beta_1) + square(beta.sin + sin_beta_1));
        const Dual B = 2 * R_q / chord;
        return {B * D * east, B / D * (cos_beta_1 * beta.sin - sin_beta_1 * front)};
    }

    [[nodiscard]] Parallel parallel(const Latitude& lat) const {
        if (cos_beta_1 == 0 && lat.to_pole && lat.sin.value == -sin_beta_1) {
            return [](const Dual&) { return no_image(); };
        }
        return [this, beta = authalic(lat, ellipsoid)](const Dual& lambda) {
            return image(beta, lambda);
        };
    }

    [[nodiscard]] std::optional<GeoPoint> inverse(const MapPoint& point) const {
        const Real u = point.x / (D * R_q);
        const Real v = point.y * D / R_q;
        const Real haversine = (square(u) + square(v)) / 4;  // Of c, the angle from the centre.
        if (haversine > 1 + outline_tolerance(1)) {
            return std::nullopt;
        }
        const Real cos_half_c = coincide(haversine, 1, 2) ? Real(0) : sqrt(1 - haversine);
        const Real cos_c = 1 - 2 * haversine;
        const Real east = u * cos_half_c;
        const Real front = cos_c * cos_beta_1 - v * cos_half_c * sin_beta_1;
        const Real beta =
            atan2(cos_c * sin_beta_1 + v * cos_half_c * cos_beta_1, length(east, front));
        return GeoPoint{is_pole(beta) ? Real(0) : atan2(east, front),
                        inverse_authalic_latitude(beta, ellipsoid)};
    }
};

ProjectionPtr laea(Arguments& arguments) {
    const Ellipsoid& ellipsoid = arguments.ellipsoid;
    const Latitude centre = Latitude::at(arguments.latitude("lat_0").value_or(0));
    const auto [sin_beta_1, cos_beta_1] = authalic(centre, ellipsoid);
    const Real R_q = authalic_radius(ellipsoid);
    const Real m_1 = parallel_radius(centre, ellipsoid).value;
    const Real D = m_1 == 0 ? Real(1) : m_1 / (R_q * cos_beta_1.value);
    const Lambert map{ellipsoid, R_q, sin_beta_1.value, cos_beta_1.value, D};
    std::vector<Real> through_antipode;
    if (m_1 != 0 && centre.phi.value != 0) {
        through_antipode.push_back(-centre.phi.value);
    }
    return from_formulas(
        {.parallel = [map](const Latitude& lat) { return map.parallel(lat); },
         .inverse = [map](const Mapping&, const MapPoint& point) { return map.inverse(point); },
         .surface = ellipsoid,
         .lat_seams = through_antipode,
         .symmetric = centre.phi.value == 0});
}

}  // namespace

std::vector<Entry> azimuthal_equal_area() {
    return {{"laea", laea}};
}

}  // namespace cartaudit::reference::projections
