#include "cartaudit/reference/distortion/finite_distance.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

#include "cartaudit/reference/geodesy/areas.hpp"
#include "maps/domain.hpp"
#include "maps/mapping.hpp"
#include "numerics/sums.hpp"

namespace cartaudit::reference {
namespace {

/// One end of a distance. Its sine and cosine serve both the globe and the map.
struct Endpoint {
    Real lambda;
    Latitude lat;
    std::size_t lobe = 0;
};

[[noreturn]] void fail_for_no_image() {
    throw std::domain_error("an end of a distance has no image");
}

Endpoint end_at(const Layout& layout, const GeoPoint& point) {
    const std::optional<Real> phi = latitude_in(layout, point.lat);
    if (!phi || !is_finite(point.lon)) {
        fail_for_no_image();
    }
    Endpoint end{longitude_in(layout, point.lon), Latitude::at(*phi)};
    if (!layout.lobes.empty()) {
        const auto found = find_lobe(layout.lobes, end.lambda, *phi);
        if (!found) {
            fail_for_no_image();
        }
        end.lobe = found->index;
    }
    return end;
}

MapPoint image_of(const Projection& projection, const Endpoint& end) {
    std::optional<MapPoint> point;
    if (end.lat.cos.value == 0) {
        point = projection.forward({projection.layout().lon_0 + end.lambda, end.lat.phi.value});
    } else {
        Image image = parallel_of(projection, end.lat)(end.lambda);
        point = {std::move(image.x.value), std::move(image.y.value)};
    }
    if (!point || !is_finite(point->x) || !is_finite(point->y)) {
        fail_for_no_image();
    }
    return std::move(*point);
}

/// The tangent of half the angle is the chord over the chord to the antipode.
Real angle_between(const Latitude& from, const Latitude& to, const Real& lambda) {
    const auto [sine, cosine] = sin_cos(lambda);
    const Real across = square(to.cos.value * sine);
    const Real ahead = to.cos.value * cosine;
    Real near = square(ahead - from.cos.value);
    Real far = square(ahead + from.cos.value);
    (near += square(to.sin.value - from.sin.value)) += across;
    (far += square(to.sin.value + from.sin.value)) += across;
    return scaled(atan(sqrt(near /= far)), 1);
}

/// (1 + e)/(1 - e), which is the longer of s and s' over the shorter; 0 for a pair left out.
Real scale_of(const Projection& projection, const Real& radius, const PointPair& pair) {
    const Endpoint from = end_at(projection.layout(), pair.from);
    const Endpoint to = end_at(projection.layout(), pair.to);
    const Real lambda = to.lambda - from.lambda;
    const bool crosses_edge = abs(lambda) > pi() && !coincide(abs(lambda), pi(), lambda);
    if (from.lobe != to.lobe || crosses_edge) {
        return 0;
    }
    MapPoint gap = image_of(projection, to);
    const MapPoint start = image_of(projection, from);
    const Real s = radius * angle_between(from.lat, to.lat, lambda);
    const Real s_prime = length(std::move(gap.x -= start.x), std::move(gap.y -= start.y));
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
