// The functions of `impl/` whose errors are measured against the reference.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "accuracy/test_points.hpp"
#include "catalogue/twins.hpp"

namespace cartaudit {

using ProbeInput = std::vector<double>;

/// In ulp. Infinite where only one side has a result.
struct ProbeError {
    double scalar = 0;
    double batch = 0;
};

/// Empty where there is nothing to measure, because neither side has a result.
using ProbeErrors = std::vector<std::optional<ProbeError>>;

struct Probe {
    struct Argument {
        std::string name;
        double least;
        double most;
    };

    std::string subject;   ///< A PROJ string, or an ellipsoid.
    std::string quantity;  ///< "forward", "inverse", "tissot", "angle", "outside", or a function.
    std::vector<Argument> arguments;
    std::vector<ProbeInput> inputs;
    std::function<ProbeErrors(const std::vector<ProbeInput>&)> measure;
    bool has_batch = false;
    /// x and y count as at least this large, because the map adds so much to them at the end.
    impl::MapPoint floor;
};

/// - forward: the larger error of x and y, each in its own magnitude or that of its `floor`.
/// - inverse: the larger of longitude and latitude, over its condition number, at the rounded image
///   of the input. Only an image that the rounding took off the map may be refused.
/// - tissot: the largest of a, b, h, k and the area scale.
/// - angle: the angular distortion, in ulp of itself plus 57°, as it is a difference.
/// - outside: 0 if both sides, or neither, invert a point just off the outline.
std::vector<Probe> projection_probes(const ProjString& projection, const Sampling& sampling);

/// Latitudes, arcs, areas and distances.
std::vector<Probe> geodesy_probes(const Sampling& sampling);

/// The forward error in ulp, a row for each of `lats` and a column for each of `lons` (degrees).
/// It is NaN where a point has no image, and infinite where only one side gives it one.
std::vector<std::vector<double>> forward_error_grid(const Twins& twins,
                                                    const std::vector<double>& lons,
                                                    const std::vector<double>& lats);

}  // namespace cartaudit
