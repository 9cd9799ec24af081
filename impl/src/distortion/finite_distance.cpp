// With e = |s - s'|/(s + s'), the paper's (1 + e)/(1 - e) is the longer distance over the shorter.
#include "cartaudit/impl/distortion/finite_distance.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <vector>

#include "cartaudit/impl/geodesy/areas.hpp"
#include "cartaudit/impl/geodesy/distances.hpp"
#include "distortion/in_parallel.hpp"
#include "distortion/local_measures.hpp"
#include "quadrature/sum.hpp"

namespace cartaudit::impl {
namespace {

[[noreturn]] void report_no_image(const GeoPoint& point) {
    throw std::domain_error("the map has no image of " + place_in_words(point));
}

bool crosses_edge(const Layout& layout, const PointPair& pair) {
    const auto on_map = [&](double lon) {
        const double east = lon - layout.lon_0;
        return std::abs(east) <= 180 ? east : std::remainder(east, 360);
    };
    // The shorter arc spans less than 180° of longitude, so it goes round the back if these do not.
    return std::abs(on_map(pair.from.lon) - on_map(pair.to.lon)) > 180;
}

bool spans_two_lobes(const Projection& projection, const PointPair& pair) {
    const auto lobe = [&](const GeoPoint& point) {
        const auto index = lobe_of(projection, point);
        if (!index) {
            report_no_image(point);
        }
        return *index;
    };
    const std::size_t first = lobe(pair.from);
    return first != lobe(pair.to);
}

std::vector<double> distance_ratios(const Projection& projection, double radius,
                                    std::span<const PointPair> pairs, EdgeCrossings crossings) {
    const Layout& layout = projection.layout();
    std::vector<GeoPoint> points;
    points.reserve(2 * pairs.size());
    for (const PointPair& pair : pairs) {
        if (crossings == EdgeCrossings::left_out && crosses_edge(layout, pair)) {
            continue;
        }
        if (!layout.lobes.empty() && spans_two_lobes(projection, pair)) {
            continue;
        }
        points.insert(points.end(), {pair.from, pair.to});
    }
    std::vector<MapPoint> images(points.size());
    projection.forward_batch(points, images);
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (!std::isfinite(images[i].x + images[i].y)) {
            report_no_image(points[i]);
        }
    }

    std::vector<double> ratios;
    ratios.reserve(pairs.size());
    for (std::size_t i = 0; i < points.size(); i += 2) {
        const double on_globe = great_circle_distance(points[i], points[i + 1], 1);
        const double dx = (images[i + 1].x - images[i].x) / radius;
        const double dy = (images[i + 1].y - images[i].y) / radius;
        const double on_map = std::sqrt(dx * dx + dy * dy);
        ratios.push_back(std::max(on_globe, on_map) / std::min(on_globe, on_map));
        if (!std::isfinite(ratios.back())) {
            throw std::domain_error("a distance from " + place_in_words(points[i]) +
                                    " has no length, on the globe or on the map");
        }
    }
    return ratios;
}

}  // namespace

Estimate finite_distance_scale(const Projection& projection, std::span<const PointPair> pairs,
                               EdgeCrossings crossings) {
    constexpr std::size_t chunk = 512;
    const double radius = authalic_radius(projection.layout().surface);
    std::vector<std::vector<double>> chunks((pairs.size() + chunk - 1) / chunk);
    in_parallel(chunks.size(), [&](std::size_t i) {
        const std::size_t count = std::min(chunk, pairs.size() - i * chunk);
        chunks[i] = distance_ratios(projection, radius, pairs.subspan(i * chunk, count), crossings);
    });

    Sum sum;
    std::size_t count = 0;
    for (const std::vector<double>& ratios : chunks) {
        for (const double ratio : ratios) {
            sum += ratio;
        }
        count += ratios.size();
    }
    if (count < 2) {
        throw std::domain_error("fewer than two distances lie unbroken on the map");
    }
    const auto m = static_cast<double>(count);
    const double mean = sum.total() / m;

    Sum squares;
    for (const std::vector<double>& ratios : chunks) {
        for (const double ratio : ratios) {
            squares += (ratio - mean) * (ratio - mean);
        }
    }
    return {mean, std::sqrt(squares.total() / (m * (m - 1))), count};
}

}  // namespace cartaudit::impl
