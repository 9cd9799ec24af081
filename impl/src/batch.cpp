#include "cartaudit/impl/batch.hpp"

#include <oneapi/tbb/blocked_range.h>
#include <oneapi/tbb/parallel_for.h>

#include <cstddef>
#include <functional>

#include "results.hpp"

namespace cartaudit::impl {
namespace {

void in_parts(std::size_t count, const std::function<void(std::size_t, std::size_t)>& work) {
    // Enough points to outweigh the cost of a task, even for the quickest projection.
    constexpr std::size_t grain = 4096;
    tbb::parallel_for(tbb::blocked_range<std::size_t>(0, count, grain),
                      [&](const auto& part) { work(part.begin(), part.size()); });
}

template <class Point, class Result, class Batch>
void share_out(const Projection& projection, Batch batch, std::span<const Point> points,
               std::span<Result> out) {
    require_one_length(points.size(), out.size());
    in_parts(points.size(), [&](std::size_t first, std::size_t count) {
        (projection.*batch)(points.subspan(first, count), out.subspan(first, count));
    });
}

}  // namespace

void parallel_forward(const Projection& projection, std::span<const GeoPoint> points,
                      std::span<MapPoint> out) {
    share_out(projection, &Projection::forward_batch, points, out);
}

void parallel_inverse(const Projection& projection, std::span<const MapPoint> points,
                      std::span<GeoPoint> out) {
    share_out(projection, &Projection::inverse_batch, points, out);
}

void parallel_tissot(const Projection& projection, std::span<const GeoPoint> points,
                     std::span<Tissot> out) {
    share_out(projection, &Projection::tissot_batch, points, out);
}

}  // namespace cartaudit::impl
