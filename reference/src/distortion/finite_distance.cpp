#include "cartaudit/reference/distortion/finite_distance.hpp"

#include <algorithm>
#include <optional>
#include <stdexcept>
#include <vector>

#include "cartaudit/reference/geodesy/areas.hpp"
#include "cartaudit/reference/geodesy/distances.hpp"
#include "maps/domain.hpp"
#include "numerics/elementary.hpp"
#include "numerics/sums.hpp"

namespace cartaudit::reference {
namespace {

/// (1 + e)/(1 - e), which is the longer of s and s' over the shorter; 0 for a pair left out.
Real scale_of(const Projection& projection, const Real& radius, const PointPair& pair) {
    const Layout& layout = projection.layout();
    const auto first_lobe = lobe_of(projection, pair.from);
    const auto second_lobe = lobe_of(projection, pair.to);
    if (first_lobe && second_lobe &&
        (first_lobe != second_lobe ||
         abs(longitude_in(layout, pair.from.lon) - longitude_in(layout, pair.to.lon)) > pi())) {
        return 0;
    }
    const std::optional<MapPoint> from = projection.forward(pair.from);
    const std::optional<MapPoint> to = projection.forward(pair.to);
    if (!from || !to) {
        throw std::domain_error("an end of a distance has no image");
    }
    const Real s = great_circle_distance(pair.from, pair.to, radius);
    const Real s_prime = length(to->x - from->x, to->y - from->y);
    if (s == 0 || s_prime == 0) {
        throw std::domain_error("the ends of a distance coincide, on the globe or on the map");
    }
    return std::max(s, s_prime) / std::min(s, s_prime);
}

}  // namespace

Estimate finite_distance_scale(const Projection& projection, std::span<const PointPair> pairs) {
    const Real radius = authalic_radius(projection.layout().surface);
    std::vector<Real> scales = tabulate(
        pairs.size(), [&](std::size_t i) { return scale_of(projection, radius, pairs[i]); });
    std::erase(scales, 0);
    const std::size_t m = scales.size();
    if (m < 2) {
        throw std::domain_error("fewer than two distances lie within one piece of the map");
    }
    Real mean;
    for (const Real& scale : scales) {
        mean += scale;
    }
    mean /= m;
    Real squares;
    for (const Real& scale : scales) {
        squares += square(scale - mean);
    }
    return {mean, sqrt(squares / (m - 1) / m), m};
}

}  // namespace cartaudit::reference
