#include "grading/trials.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace cartaudit {
namespace {

constexpr double input_rounding = 4 * std::numeric_limits<double>::epsilon();
constexpr long double degree = std::numbers::pi_v<long double> / 180;

std::vector<impl::GeoPoint> positions(const std::vector<TestPoint>& tests) {
    std::vector<impl::GeoPoint> points;
    points.reserve(tests.size());
    for (const TestPoint& test : tests) {
        points.push_back(test.point);
    }
    return points;
}

/// Neighbours, unlike derivatives, also tell of cuts, and of poles where a slope is infinite.
void find_forward_allowance(const reference::Projection& map, double lon_0, Trial& trial) {
    const auto [lon, lat] = *trial.point;
    const auto image = map.forward(exactly(*trial.point));
    const double lon_step = input_rounding * std::max(std::abs(lon), std::abs(lon_0));
    for (const impl::GeoPoint step : {impl::GeoPoint{lon_step, 0}, {0, input_rounding * lat}}) {
        double furthest = 0;
        for (const double sign : {-1, 1}) {
            const auto moved =
                map.forward(exactly({std::clamp(lon + sign * step.lon, -180.0, 180.0),
                                     std::clamp(lat + sign * step.lat, -90.0, 90.0)}));
            if (moved.has_value() != image.has_value()) {
                trial.on_edge = true;
                furthest = std::numeric_limits<double>::infinity();
            } else if (image) {
                furthest = std::max(furthest, std::hypot(static_cast<double>(moved->x - image->x),
                                                         static_cast<double>(moved->y - image->y)));
            }
        }
        trial.allowance += furthest;
    }
}

/// Degrees of longitude from `lon` to the nearest cut or edge of the map.
double from_the_edge(double lon, const impl::Layout& layout) {
    const auto from = [&](double edge) {
        return std::abs(std::remainder(lon - layout.lon_0 - edge, 360.0));
    };
    double nearest = from(180);
    for (const impl::Lobe& lobe : layout.lobes) {
        nearest = std::min(nearest, from(lobe.west));
    }
    return nearest;
}

}  // namespace

std::vector<Trial> forward_trials(const Twins& twins, const std::vector<TestPoint>& points) {
    const auto truths = true_forward(twins, positions(points));
    std::vector<Trial> trials(points.size());
    estimate_on(twins, points.size(), [&](const reference::Projection& map, std::size_t i) {
        const auto& [point, place] = points[i];
        trials[i] = {place, point, {point.lon, point.lat}, truths[i]};
        find_forward_allowance(map, twins.impl->layout().lon_0, trials[i]);
    });
    return trials;
}

std::vector<Trial> inverse_trials(const Twins& twins, const std::vector<TestPoint>& points) {
    // Where a slope is infinite, the inverse moves as the square root of the change, and no more.
    constexpr double greatest_shift = 1e-5;
    const impl::Layout& layout = twins.impl->layout();
    const auto cases = inverse_cases(twins, positions(points));
    std::vector<Trial> trials;
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (!cases[i]) {
            continue;
        }
        const auto& [input, truth, rounded_off, beside_pointed_pole, sensitivity] = *cases[i];
        const auto [lon, lat] = points[i].point;
        const double lon_shift = std::min(input_rounding * sensitivity[0], 360.0);
        const double lat_shift = input_rounding * sensitivity[1];
        const auto shift =
            std::min<long double>(lon_shift * std::cos(lat * degree) + lat_shift, greatest_shift);
        trials.push_back({points[i].place,
                          points[i].point,
                          {input.x, input.y},
                          std::vector{truth[0], truth[1]},
                          static_cast<double>(shift * degree * layout.surface.a),
                          rounded_off || from_the_edge(lon, layout) <= lon_shift ||
                              std::abs(lat) + lat_shift >= 90});
    }
    return trials;
}

std::vector<Trial> outside_trials(const Twins& twins, const Sampling& sampling) {
    const impl::Projection& map = *twins.impl;
    const auto low = map.forward({map.layout().lon_0 + 90, 0});
    const auto high = map.forward({map.layout().lon_0 + 90, 60});
    const bool is_cylindrical = low && high && low->x == high->x;

    std::vector<impl::MapPoint> points =
        points_off_the_outline(map, {12 + sampling.count / 50, sampling.seed});
    std::erase_if(points, [&](const impl::MapPoint& point) {
        return is_cylindrical && map.inverse({low->x, point.y});
    });
    const auto truths = true_inverse(twins, points);
    std::vector<Trial> trials;
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (!truths[i]) {
            trials.push_back({.place = "outside", .input = {points[i].x, points[i].y}});
        }
    }
    return trials;
}

double ground_distance(const std::array<long double, 2>& from, const std::array<long double, 2>& to,
                       const impl::Ellipsoid& surface) {
    const auto in_space = [&](long double lon, long double lat) {
        const long double sine = std::sin(lat * degree);
        const long double normal = surface.a / std::sqrt(1 - surface.e2 * sine * sine);
        const long double parallel = normal * std::sin((90 - std::abs(lat)) * degree);
        return std::array{parallel * std::cos(lon * degree), parallel * std::sin(lon * degree),
                          normal * (1 - surface.e2) * sine};
    };
    const auto p = in_space(0, from[1]);
    const auto q = in_space(std::remainder(to[0] - from[0], 360.0L), to[1]);
    return static_cast<double>(std::hypot(q[0] - p[0], q[1] - p[1], q[2] - p[2]));
}

}  // namespace cartaudit
