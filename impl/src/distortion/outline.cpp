// At the pole the derivatives of many maps vanish or are infinite, though the outline has a
// direction there. So the corner is found as a limit, from exact derivatives on the way to the
// pole.
#include "cartaudit/impl/distortion/outline.hpp"

#include <algorithm>
#include <cmath>
#include <complex>
#include <limits>
#include <numbers>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

#include "distortion/local_measures.hpp"
#include "distortion/pieces.hpp"
#include "quadrature/sum.hpp"

namespace cartaudit::impl {
namespace {

/// A tangent x + iy at the distances 1°, 1/2°, 1/4°, ... from the pole.
using Approach = std::vector<std::complex<double>>;

struct Tangents {
    Approach meridian;
    Approach parallel;
};

Tangents approach_pole(const Projection& projection, double edge) {
    const double lon = from_central_meridian(edge, projection.layout().lon_0);
    Tangents tangents;
    for (int halvings = 0; halvings <= 20; ++halvings) {
        const GeoPoint point{lon, 90 - std::ldexp(1.0, -halvings)};
        const std::optional<Jacobian> jacobian = projection.jacobian(point);
        if (!jacobian) {
            throw std::domain_error("the outline has no tangent at " + place_in_words(point));
        }
        tangents.meridian.emplace_back(jacobian->x_lat, jacobian->y_lat);
        tangents.parallel.emplace_back(jacobian->x_lon, jacobian->y_lon);
    }
    return tangents;
}

/// p, if `size` of the tangent goes as the power p of the distance from the pole; 0 if it settles.
template <class Size>
double power_of_distance(const Approach& tangents, const Size& size) {
    const auto power_at = [&](std::size_t i) {
        return std::log2(size(tangents[i - 2]) / size(tangents[i])) / 2;
    };
    const double last = power_at(tangents.size() - 1);
    const double earlier = power_at(tangents.size() - 5);
    return std::abs(last) > 1e-5 && std::abs(last - earlier) < 0.1 * std::abs(last) ? last : 0;
}

/// The limit of a sum of geometric sequences, by Wynn's epsilon algorithm: the entry of its table
/// that agrees best with its two predecessors.
double limit_of(std::vector<double> column) {
    double best = column.back();
    double best_spread = std::numeric_limits<double>::infinity();
    std::vector<double> before(column.size(), 0.0);
    for (int order = 0; column.size() >= 3; ++order) {
        for (std::size_t i = 2; order % 2 == 0 && i < column.size(); ++i) {
            const double spread =
                std::abs(column[i] - column[i - 1]) + std::abs(column[i] - column[i - 2]);
            if (spread < best_spread) {
                best = column[i];
                best_spread = spread;
            }
        }
        std::vector<double> next(column.size() - 1);
        for (std::size_t i = 0; i < next.size(); ++i) {
            next[i] = before[i + 1] + 1 / (column[i + 1] - column[i]);
        }
        before = std::exchange(column, next);
    }
    if (!(best_spread < 1e-9)) {
        throw std::domain_error("the outline has no direction at the pole");
    }
    return best;
}

double direction_of(const std::complex<double>& tangent) {
    return std::arg(tangent) / std::numbers::pi * 180;
}

/// The direction of `tangents` at the pole, in degrees from the x axis.
double direction_at_pole(const Approach& tangents) {
    const std::complex<double> last = tangents.back();
    const double slope_power = power_of_distance(
        tangents, [](const std::complex<double>& t) { return std::abs(t.imag() / t.real()); });
    if (slope_power > 0) {
        return last.real() > 0 ? 0 : 180;
    }
    if (slope_power < 0) {
        return last.imag() > 0 ? 90 : -90;
    }

    std::vector<double> turns;
    for (const std::complex<double>& tangent : tangents) {
        turns.push_back(direction_of(tangent / last));
    }
    return direction_of(last) + limit_of(turns);
}

}  // namespace

double outline_curvature(const Projection& projection, double lat) {
    const GeoPoint point{from_central_meridian(180, projection.layout().lon_0), lat};
    if (const auto d = projection.meridian_derivatives(point)) {
        const double speed = std::hypot(d->x_lat, d->y_lat);
        const double curvature =
            std::abs(d->x_lat * d->y_lat_lat - d->y_lat * d->x_lat_lat) / (speed * speed * speed);
        if (std::isfinite(curvature)) {
            return curvature;
        }
    }
    throw std::domain_error("the outline has no curvature at " + place_in_words(point));
}

CurvatureSummary curvature_summary(const Projection& projection) {
    constexpr int last = 89;
    CurvatureSummary summary{.lat_of_max = 1};
    Sum sum;
    for (int lat = 1; lat <= last; ++lat) {
        const double curvature = outline_curvature(projection, lat);
        sum += curvature;
        // On a circular arc the first latitude stands, whatever the rounding.
        if (curvature > summary.max * (1 + 1e-12)) {
            summary.lat_of_max = lat;
        }
        summary.max = std::max(summary.max, curvature);
    }
    summary.mean = sum.total() / last;
    return summary;
}

double corner_angle(const Projection& projection) {
    if (projection.layout().lobes.size() > 1) {
        throw std::domain_error("an interrupted map has no one corner at the pole");
    }
    if (!projection.forward({from_central_meridian(180, projection.layout().lon_0), 90})) {
        throw std::domain_error("the map does not reach the pole");
    }
    const Tangents east = approach_pole(projection, 180);
    const auto tip = projection.jacobian({projection.layout().lon_0, 90 - 0x1p-40});
    if (tip && tip->x_lon == 0 && tip->y_lon == 0) {
        return 0;  // The outline has closed short of the pole, and goes on as a line.
    }
    const bool pointed = power_of_distance(east.parallel, [](const std::complex<double>& t) {
                             return std::abs(t);
                         }) > 0;
    const Approach other = pointed ? approach_pole(projection, -180).meridian : east.parallel;

    const double angle =
        std::fmod(direction_at_pole(east.meridian) - direction_at_pole(other) + 720, 360);
    if (angle > 1e-9 && angle < 360 - 1e-9) {
        return angle;
    }
    // The two sides meet head on: in a cusp, or with the map all round the pole.
    return direction_of(east.meridian.back() / other.back()) > 1e-12 ? 0 : 360;
}

}  // namespace cartaudit::impl
