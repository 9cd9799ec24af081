#include "cartaudit/reference/distortion/outline.hpp"

#include <cstddef>
#include <optional>
#include <stdexcept>
#include <vector>

#include "maps/mapping.hpp"

namespace cartaudit::reference {
namespace {

std::vector<Real> unit_vector(const Real& x, const Real& y) {
    const Real norm = length(x, y);
    return {x / norm, y / norm};
}

/// The direction in which the meridian λ arrives at the north pole.
std::vector<Real> direction_at_pole(const Projection& projection, const Real& lambda) {
    const Quantities direction = [&](const Latitude& lat) {
        const auto d =
            jacobian_of(parallel_of(projection, lat)(Dual::longitude(lambda, lat.order)));
        return d ? unit_vector(d->x_lat, d->y_lat) : std::vector<Real>();
    };
    if (dynamic_cast<const Mapping*>(&projection) != nullptr) {
        std::vector<Real> limit = values_or_limits(direction, half_pi(), Order::first);
        if (!limit.empty()) {
            return limit;
        }
    }
    // At the pole, the derivative of a user's formula may be a quotient of two rounding errors.
    // It sees only as near as its digits allow.
    const auto near_pole = [&](long bits) {
        return values_or_limits(direction, half_pi() - scaled(1, -bits), Order::first);
    };
    const std::vector<Real> near = near_pole(working_bits() / 6);
    std::vector<Real> limit = near_pole(working_bits() / 3);
    if (near.empty() || limit.empty()) {
        throw std::domain_error("the outline does not reach the pole");
    }
    for (const std::size_t i : {0, 1}) {
        limit[i] = 2 * abs(limit[i]) < abs(near[i]) ? Real(0) : limit[i];
    }
    return limit;
}

/// The angle from `from` anticlockwise to `to`, from 0 to a whole turn.
Real turn_between(const std::vector<Real>& from, const std::vector<Real>& to) {
    const Real cross = from[0] * to[1] - from[1] * to[0];
    const Real angle = atan2(abs(cross), from[0] * to[0] + from[1] * to[1]);
    return cross < 0 ? 2 * pi() - angle : angle;
}

}  // namespace

Real outline_curvature(const Projection& projection, const Real& lat) {
    const auto d = projection.meridian_derivatives({projection.layout().lon_0 + pi(), lat});
    if (!d || (d->x_lat == 0 && d->y_lat == 0)) {
        throw std::domain_error("the outline has no curvature at latitude " + degrees(lat).str(6) +
                                "°");
    }
    const Real speed = length(d->x_lat, d->y_lat);
    return abs(d->x_lat * d->y_lat_lat - d->y_lat * d->x_lat_lat) / (speed * square(speed));
}

CurvatureSummary curvature_summary(const Projection& projection) {
    CurvatureSummary summary;
    for (int degree = 1; degree <= 89; ++degree) {
        const Real kappa = outline_curvature(projection, radians(degree));
        // On an arc of a circle the first latitude stands, whatever the rounding.
        if (degree == 1 || kappa > summary.max + scaled(summary.max, -2 * working_bits() / 3)) {
            summary.max = kappa;
            summary.lat_of_max = radians(degree);
        }
        summary.mean += kappa;
    }
    summary.mean /= 89;
    return summary;
}

Real corner_angle(const Projection& projection) {
    const Layout& layout = projection.layout();
    const GeoPoint corner{layout.lon_0 + pi(), half_pi()};
    const std::optional<MapPoint> east = projection.forward(corner);
    const std::optional<MapPoint> west = projection.forward({layout.lon_0 - pi(), half_pi()});
    if (!east || !west || !layout.lobes.empty()) {
        throw std::domain_error("the outline does not end at one image of the pole");
    }
    const std::vector<Real> meridian = direction_at_pole(projection, pi());
    if (length(east->x - west->x, east->y - west->y) <=
        scaled(layout.surface.a, -working_bits() / 4)) {
        const std::vector<Real> other = direction_at_pole(projection, -pi());
        // Halves that arrive together from above enclose a slit, and those from below a spike.
        const Real angle = turn_between(other, meridian);
        return angle == 0 && meridian[1] < 0 ? 2 * pi() : angle;
    }
    const Quantities along_pole_line = [&](const Latitude& lat) {
        const Image image = parallel_of(projection, lat)(Dual::longitude(pi(), lat.order));
        return unit_vector(or_zero(image.x.lon), or_zero(image.y.lon));
    };
    std::vector<Real> pole_line = values_or_limits(along_pole_line, half_pi(), Order::first);
    if (pole_line.empty()) {
        const std::optional<MapPoint> middle = projection.forward({layout.lon_0, half_pi()});
        if (!middle || !coincide(middle->y, east->y, layout.surface.a + abs(east->y))) {
            throw std::domain_error("the pole line has no direction at its end");
        }
        pole_line = unit_vector(east->x - middle->x, 0);
    }
    return turn_between(pole_line, meridian);
}

}  // namespace cartaudit::reference
