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
#include "numerics/tabulated.hpp"

namespace cartaudit::reference {
namespace {

using SampleEnd = DistanceSample::End;

[[noreturn]] void fail_for_no_image() {
    throw std::domain_error("an end of a distance has no image");
}

SampleEnd end_at(const GeoPoint& point) {
    Real phi = checked_latitude(point.lat);
    auto [sine, cosine] = sin_cos(phi);
    return {{point.lon, std::move(phi)}, std::move(sine), std::move(cosine)};
}

/// The tangent of half the angle is the chord over the chord to the antipode.
Real angle_between(const SampleEnd& from, const SampleEnd& to) {
    const auto [sine, cosine] = sin_cos(to.point.lon - from.point.lon);
    const Real across = square(to.cos_lat * sine);
    const Real ahead = to.cos_lat * cosine;
    const Real near = square(ahead - from.cos_lat) + square(to.sin_lat - from.sin_lat) + across;
    const Real far = square(ahead + from.cos_lat) + square(to.sin_lat + from.sin_lat) + across;
    return scaled(arctan(sqrt(near / far)), 1);
}

std::size_t lobe_at(const Layout& layout, const Real& lambda, const Real& phi) {
    if (layout.lobes.empty()) {
        return 0;
    }
    const std::optional<PlaceInLobe> found = find_lobe(layout.lobes, lambda, phi);
    if (!found) {
        fail_for_no_image();
    }
    return found->index;
}

MapPoint image_of(const Projection& projection, const SampleEnd& end, Real lambda) {
    std::optional<MapPoint> point;
    if (end.cos_lat == 0) {
        point = projection.forward(end.point);
    } else {
        const Latitude lat{*latitude_in(projection.layout(), end.point.lat), end.sin_lat,
                           end.cos_lat};
        Image image = parallel_of(projection, lat)(std::move(lambda));
        point = {std::move(image.x.value), std::move(image.y.value)};
    }
    if (!point || !is_finite(point->x) || !is_finite(point->y)) {
        fail_for_no_image();
    }
    return std::move(*point);
}

/// (1 + e)/(1 - e), which is the longer of s and s' over the shorter; 0 for a pair left out.
Real scale_of(const Projection& projection, const Real& radius,
              const DistanceSample::Distance& distance, EdgeCrossings crossings) {
    const auto& [from, to, angle] = distance;
    const Layout& layout = projection.layout();
    Real lambda_1 = longitude_in(layout, from.point.lon);
    Real lambda_2 = longitude_in(layout, to.point.lon);
    const Real apart = abs(lambda_2 - lambda_1);
    const bool crosses_edge = apart > 3 && apart > pi() + rounding_of(apart);
    if (lobe_at(layout, lambda_1, from.point.lat) != lobe_at(layout, lambda_2, to.point.lat) ||
        (crosses_edge && crossings == EdgeCrossings::left_out)) {
        return 0;
    }
    const MapPoint start = image_of(projection, from, std::move(lambda_1));
    MapPoint gap = image_of(projection, to, std::move(lambda_2));
    const Real s = radius * angle;
    const Real s_prime = length(std::move(gap.x -= start.x), std::move(gap.y -= start.y));
    if (s == 0 || s_prime == 0) {
        throw std::domain_error("the ends of a distance coincide, on the globe or on the map");
    }
    return std::max(s, s_prime) / std::min(s, s_prime);
}

}  // namespace

DistanceSample::DistanceSample(std::span<const PointPair> pairs) : distances_(pairs.size()) {
    for_each_index(pairs.size(), [&](std::size_t i) {
        auto& [from, to, angle] = distances_[i];
        from = end_at(pairs[i].from);
        to = end_at(pairs[i].to);
        angle = angle_between(from, to);
        if (!is_finite(angle)) {
            fail_for_no_image();
        }
    });
}

Estimate finite_distance_scale(const Projection& projection, std::span<const PointPair> pairs,
                               EdgeCrossings crossings) {
    return finite_distance_scale(projection, DistanceSample(pairs), crossings);
}

Estimate finite_distance_scale(const Projection& projection, const DistanceSample& sample,
                               EdgeCrossings crossings) {
    const Real radius = authalic_radius(projection.layout().surface);
    const auto& distances = sample.distances();
    std::vector<Real> scales = tabulate(distances.size(), [&](std::size_t i) {
        return scale_of(projection, radius, distances[i], crossings);
    });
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
