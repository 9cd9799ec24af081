// The questions put to another implementation, with their answers and their conditioning.
#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <vector>

#include "accuracy/test_points.hpp"
#include "accuracy/truth.hpp"

namespace cartaudit {

struct Trial {
    std::string_view place;               ///< A TestPoint's, or "outside".
    std::optional<impl::GeoPoint> point;  ///< Empty outside the outline.
    std::array<double, 2> input{};        ///< lon and lat, or x and y.
    EstablishedValues truth;
    /// How far the truth moves, in map units, when the input changes by four parts in 2^52. That
    /// covers its conversion to radians, a shift of origin and a change of scale.
    double allowance = 0;
    /// So small a change decides whether there is a result at all.
    bool on_edge = false;
};

std::vector<Trial> forward_trials(const Twins& twins, const std::vector<TestPoint>& points);
/// At the rounded images of those of `points` that have one.
std::vector<Trial> inverse_trials(const Twins& twins, const std::vector<TestPoint>& points);
/// Map points that have no inverse. There are none beside a cylindrical map, which may repeat.
std::vector<Trial> outside_trials(const Twins& twins, const Sampling& sampling);

/// The straight distance between two points of `surface`. It measures errors of an inverse: it is
/// the geodesic distance where that is short, and holds at the poles and across the antimeridian.
double ground_distance(const std::array<long double, 2>& from, const std::array<long double, 2>& to,
                       const impl::Ellipsoid& surface);

}  // namespace cartaudit
