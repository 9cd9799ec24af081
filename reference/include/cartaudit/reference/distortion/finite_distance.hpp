// The distortion of finite distances: Canters and Crols, eq. 8 and 9.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "cartaudit/reference/projection.hpp"

namespace cartaudit::reference {

struct PointPair {
    GeoPoint from;
    GeoPoint to;
};

struct Estimate {
    Real mean;
    Real standard_error;
    std::size_t count = 0;
};

/// What becomes of a pair whose great-circle arc crosses the map's edge at lon_0 ± 180°.
enum class EdgeCrossings {
    left_out,
    kept,  ///< It is measured straight across the sheet.
};

/// K_s, the mean of (1 + e)/(1 - e) with e = |s - s'|/(s + s'), where s is the great-circle
/// distance on the sphere of the map's authalic radius and s' the distance on the map.
///
/// Pairs that lie in two lobes are left out. Throws std::domain_error if fewer than two remain or a
/// point has no image.
Estimate finite_distance_scale(const Projection& projection, std::span<const PointPair> pairs,
                               EdgeCrossings crossings = EdgeCrossings::left_out);

/// Pairs, with what every map needs of them worked out once: about half of the cost of a mean.
/// It takes some 600 bytes a pair, and belongs to the precision that it was made in.
class DistanceSample {
public:
    /// Throws std::domain_error for a point that is not on the globe.
    explicit DistanceSample(std::span<const PointPair> pairs);

    struct End {
        GeoPoint point;
        Real sin_lat;
        Real cos_lat;
    };

    struct Distance {
        End from;
        End to;
        Real angle;
    };

    [[nodiscard]] const std::vector<Distance>& distances() const { return distances_; }

private:
    std::vector<Distance> distances_;
};

Estimate finite_distance_scale(const Projection& projection, const DistanceSample& sample,
                               EdgeCrossings crossings = EdgeCrossings::left_out);

}  // namespace cartaudit::reference
