#include "cartaudit/reference/distortion/measures.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <map>
#include <numeric>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

#include "cartaudit/reference/geodesy/areas.hpp"
#include "distortion/cubature.hpp"
#include "distortion/row.hpp"
#include "maps/domain.hpp"
#include "numerics/sums.hpp"

namespace cartaudit::reference {
namespace {

Real checked_limit(const Real& lat_max) {
    if (!(lat_max > 0 && (lat_max < half_pi() || is_pole(lat_max)))) {
        throw std::invalid_argument("the latitude limit must be above 0° and at most 90°");
    }
    return checked_latitude(lat_max);
}

/// The integral of `measure` from the meridian `west` of lon_0 to the eastern edge.
Real integral_over_box(const Projection& projection, Measure measure, const Real& west,
                       const Real& south, const Real& north, unsigned digits) {
    Layout centred = projection.layout();
    centred.lon_0 = 0;
    const std::array box{Trapezoid{south, north, west, pi(), west, pi()}};
    return integral_over(cells_of(box, centred), projection, measure, digits);
}

/// Simpson's rule from -`limit` to `limit`. If the integrand is `even`, half the nodes serve.
std::vector<std::pair<Real, Real>> simpson_rule(const Real& limit, const Real& step, bool even) {
    const Real halves = round(limit / step);
    if (!(halves >= 1 && abs(halves * step - limit) <= 1e-12 * limit)) {
        throw std::invalid_argument("Simpson's rule needs an even number of steps each way");
    }
    if (halves > 3600) {
        throw std::invalid_argument("Simpson's rule takes steps of 0.05° or more");
    }
    const auto n = halves.convert_to<long>();
    std::vector<std::pair<Real, Real>> rule;
    for (long i = even ? 0 : -n; i <= n; ++i) {
        const int weight =
            (i == n || i == -n ? 1 : ((n - i) % 2 == 0 ? 2 : 4)) * (even && i > 0 ? 2 : 1);
        rule.emplace_back(Real(i) / n * limit, weight * limit / (3 * n));
    }
    return rule;
}

}  // namespace

Real mean_distortion(const Projection& projection, Measure measure,
                     std::span<const Trapezoid> region, unsigned digits) {
    const std::vector<Cell> cells = cells_of(region, projection.layout());
    if (cells.empty()) {
        throw std::domain_error("the region has no area");
    }
    return integral_over(cells, projection, measure, digits) /
           area_of(cells, projection.layout().surface, digits);
}

Real grid_distortion(const Projection& projection, Measure measure,
                     std::span<const GeoPoint> nodes) {
    const Layout& layout = projection.layout();
    std::map<Real, std::vector<Real>> by_latitude;
    for (const GeoPoint& node : nodes) {
        const std::optional<Real> phi = latitude_in(layout, node.lat);
        if (!phi || !is_finite(node.lon)) {
            throw std::domain_error("a node of the grid is not on the globe");
        }
        if (!is_pole(*phi)) {
            by_latitude[*phi].push_back(longitude_in(layout, node.lon));
        }
    }
    if (by_latitude.empty()) {
        throw std::domain_error("the grid has no node off the poles");
    }
    const std::vector<std::pair<Real, std::vector<Real>>> rows(by_latitude.begin(),
                                                               by_latitude.end());
    std::vector<Real> areas(rows.size());
    const Real sum = ordered_sum(rows.size(), [&](std::size_t i) {
        const auto& [phi, longitudes] = rows[i];
        const Row row(projection, measure, phi);
        Real row_sum;
        for (const Real& lambda : longitudes) {
            row_sum += row(lambda);
        }
        areas[i] = row.area_element() * longitudes.size();
        return row.area_element() * row_sum;
    });
    return sum / std::accumulate(areas.begin(), areas.end(), Real(0));
}

Real airy_z(const Projection& projection, const Real& lat_max, unsigned digits) {
    const Real limit = checked_limit(lat_max);
    const Real mean = integral_over_box(projection, Measure::airy, 0, 0, limit, digits) /
                      (zone_area(limit, projection.layout().surface) / 2);
    return mean * pi() * sin(limit);
}

Real airy_kavrayskiy(const Projection& projection, const Real& lat_max, unsigned digits) {
    const Real limit = checked_limit(lat_max);
    return sqrt(
        integral_over_box(projection, Measure::airy_kavrayskiy, -pi(), -limit, limit, digits) /
        (2 * zone_area(limit, projection.layout().surface)));
}

Real airy_kavrayskiy_simpson(const Projection& projection, const Real& lat_max, const Real& step) {
    const Layout& layout = projection.layout();
    const Real limit = checked_limit(lat_max);
    const auto parallels = simpson_rule(limit, step, layout.symmetric);
    auto meridians = simpson_rule(pi(), step, layout.symmetric);
    for (auto& [lambda, weight] : meridians) {
        lambda = longitude_in(layout, layout.lon_0 + lambda);
    }
    const Real sum = ordered_sum(parallels.size(), [&](std::size_t i) {
        const Real phi = *latitude_in(layout, parallels[i].first);
        Real row_sum;
        if (is_pole(phi)) {
            return row_sum;  // cos φ outweighs the logarithms.
        }
        const Row row(projection, Measure::airy_kavrayskiy, phi);
        for (const auto& [lambda, weight] : meridians) {
            row_sum += row(lambda) *= weight;
        }
        return parallels[i].second * row.area_element() * row_sum;
    });
    return sqrt(sum / (2 * zone_area(limit, layout.surface)));
}

}  // namespace cartaudit::reference
