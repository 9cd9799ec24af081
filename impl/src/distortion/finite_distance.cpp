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

constexpr std::size_t pairs_in_chunk = 512;

/// The ratios of the chunk of `sample` that begins at `first`.
std::vector<double> distance_ratios(const Projection& projection, double radius,
                                    const DistanceSample& sample, std::size_t first,
                                    EdgeCrossings crossings) {
    const Layout& layout = projection.layout();
    std::vector<GeoPoint> points;
    std::vector<double> lengths;
    points.reserve(2 * pairs_in_chunk);
    lengths.reserve(pairs_in_chunk);
    for (std::size_t i = first; i < std::min(first + pairs_in_chunk, sample.pairs().size()); ++i) {
        const PointPair& pair = sample.pairs()[i];
        if (crossings == EdgeCrossings::left_out && crosses_edge(layout, pair)) {
            continue;
        }
        if (!layout.lobes.empty() && spans_two_lobes(projection, pair)) {
            continue;
        }
        points.push_back(pair.from);
        points.push_back(pair.to);
        lengths.push_back(sample.lengths()[i]);
    }
    std::vector<MapPoint> images(points.size());
    projection.forward_batch(points, images);
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (!std::isfinite(images[i].x + images[i].y)) {
            report_no_image(points[i]);
        }
    }

    std::vector<double> ratios;
    ratios.reserve(lengths.size());
    for (std::size_t i = 0; i < points.size(); i += 2) {
        const double on_globe = lengths[i / 2];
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

DistanceSample::DistanceSample(std::span<const PointPair> pairs)
    : pairs_(pairs.begin(), pairs.end()), lengths_(pairs.size()) {
    in_parallel(pairs.size(), [&](std::size_t i) {
        lengths_[i] = great_circle_distance(pairs[i].from, pairs[i].to, 1);
    });
}

Estimate finite_distance_scale(const Projection& projection, std::span<const PointPair> pairs,
                               EdgeCrossings crossings) {
    return finite_distance_scale(projection, DistanceSample(pairs), crossings);
}

Estimate finite_distance_scale(const Projection& projection, const DistanceSample& sample,
                               EdgeCrossings crossings) {
    const double radius = authalic_radius(projection.layout().surface);
    std::vector<std::vector<double>> chunks((sample.pairs().size() + pairs_in_chunk - 1) /
                                            pairs_in_chunk);
    in_parallel(chunks.size(), [&](std::size_t i) {
        chunks[i] = distance_ratios(projection, radius, sample, i * pairs_in_chunk, crossings);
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
