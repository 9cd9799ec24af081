// The distortion of finite distances: Canters and Crols, eq. 8 and 9.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "cartaudit/impl/projection.hpp"

namespace cartaudit::impl {

struct PointPair {
    GeoPoint from;
    GeoPoint to;
};

struct Estimate {
    double mean = 0;
    double standard_error = 0;
    std::size_t count = 0;
};

/// What becomes of a pair whose great-circle arc crosses the map's edge at lon_0 ± 180°. One that
/// is kept is measured straight across the map.
enum class EdgeCrossings { left_out, kept };

/// K_s, the mean of (1 + e)/(1 - e) with e = |s - s'|/(s + s'), where s is the great-circle
/// distance on the sphere of the map's authalic radius and s' the distance on the map.
///
/// Pairs that lie in two lobes are left out.
/// Throws std::domain_error if fewer than two pairs remain or a point has no image.
Estimate finite_distance_scale(const Projection& projection, std::span<const PointPair> pairs,
                               EdgeCrossings crossings = EdgeCrossings::left_out);

/// Pairs, with their distances on the globe worked out once: most of the cost of a mean.
class DistanceSample {
public:
    explicit DistanceSample(std::span<const PointPair> pairs);

    [[nodiscard]] const std::vector<PointPair>& pairs() const { return pairs_; }
    /// On the unit sphere.
    [[nodiscard]] const std::vector<double>& lengths() const { return lengths_; }

private:
    std::vector<PointPair> pairs_;
    std::vector<double> lengths_;
};

Estimate finite_distance_scale(const Projection& projection, const DistanceSample& sample,
                               EdgeCrossings crossings = EdgeCrossings::left_out);

}  // namespace cartaudit::impl
