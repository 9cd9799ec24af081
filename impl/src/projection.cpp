// What a projection gets for defining only its forward map and its derivatives.
#include "cartaudit/impl/projection.hpp"

#include <cmath>

#include "inversion.hpp"
#include "polar_limit.hpp"
#include "results.hpp"

namespace cartaudit::impl {
namespace {

template <class Point, class Result, class Function>
void point_by_point(std::span<const Point> points, std::span<Result> out, const Function& of) {
    require_one_length(points.size(), out.size());
    for (std::size_t i = 0; i < points.size(); ++i) {
        out[i] = or_nan(of(points[i]));
    }
}

}  // namespace

std::optional<GeoPoint> Projection::inverse(const MapPoint& point) const {
    return search_inverse(*this, point);
}

std::optional<Tissot> Projection::tissot(const GeoPoint& point) const {
    const auto at_latitude = [&](double lat) {
        const std::optional<Jacobian> slopes = jacobian({point.lon, lat});
        return slopes ? if_finite(indicatrix(*slopes, lat, layout().surface)) : std::nullopt;
    };
    return std::abs(point.lat) == 90 ? polar_limit(point.lat, at_latitude) : at_latitude(point.lat);
}

void Projection::forward_batch(std::span<const GeoPoint> points, std::span<MapPoint> out) const {
    point_by_point(points, out, [this](const GeoPoint& point) { return forward(point); });
}

void Projection::inverse_batch(std::span<const MapPoint> points, std::span<GeoPoint> out) const {
    point_by_point(points, out, [this](const MapPoint& point) { return inverse(point); });
}

void Projection::jacobian_batch(std::span<const GeoPoint> points, std::span<Jacobian> out) const {
    point_by_point(points, out, [this](const GeoPoint& point) { return jacobian(point); });
}

void Projection::tissot_batch(std::span<const GeoPoint> points, std::span<Tissot> out) const {
    point_by_point(points, out, [this](const GeoPoint& point) { return tissot(point); });
}

}  // namespace cartaudit::impl
