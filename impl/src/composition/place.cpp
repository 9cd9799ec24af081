// A map of the unit sphere, scaled and moved.
#include <cmath>
#include <stdexcept>
#include <utility>
#include <vector>

#include "cartaudit/impl/projection.hpp"
#include "longitudes.hpp"
#include "results.hpp"

namespace cartaudit::impl {
namespace {

class Placed final : public Projection {
public:
    Placed(ProjectionPtr unit, double radius, double lon_0, const MapPoint& origin)
        : unit_(std::move(unit)), layout_(unit_->layout()), radius_(radius), origin_(origin) {
        layout_.surface = Ellipsoid::sphere(radius);
        layout_.lon_0 = lon_0;
    }

    [[nodiscard]] const Layout& layout() const override { return layout_; }

    [[nodiscard]] std::optional<MapPoint> forward(const GeoPoint& point) const override {
        return if_finite(scaled(or_nan(unit_->forward(centred(point)))));
    }

    [[nodiscard]] std::optional<Jacobian> jacobian(const GeoPoint& point) const override {
        return if_finite(scaled(or_nan(unit_->jacobian(centred(point)))));
    }

    [[nodiscard]] std::optional<MeridianDerivatives> meridian_derivatives(
        const GeoPoint& point) const override {
        const MeridianDerivatives d = or_nan(unit_->meridian_derivatives(centred(point)));
        return if_finite<MeridianDerivatives>(
            {radius_ * d.x_lat, radius_ * d.y_lat, radius_ * d.x_lat_lat, radius_ * d.y_lat_lat});
    }

    [[nodiscard]] std::optional<GeoPoint> inverse(const MapPoint& point) const override {
        const MapPoint unit{(point.x - origin_.x) / radius_, (point.y - origin_.y) / radius_};
        std::optional<GeoPoint> found = unit_->inverse(unit);
        if (!found && (origin_.x != 0 || origin_.y != 0)) {
            // Adding the false origin may have rounded a point of the outline outwards.
            found = unit_->inverse({unit.x - std::copysign(0x1p-52 * origin_.x / radius_, unit.x),
                                    unit.y - std::copysign(0x1p-52 * origin_.y / radius_, unit.y)});
        }
        return found ? std::optional(counted_from(-layout_.lon_0, *found)) : std::nullopt;
    }

    [[nodiscard]] std::optional<Tissot> tissot(const GeoPoint& point) const override {
        return unit_->tissot(centred(point));
    }

    void forward_batch(std::span<const GeoPoint> points, std::span<MapPoint> out) const override {
        unit_->forward_batch(centred(points), out);
        for (MapPoint& image : out) {
            image = or_nan(if_finite(scaled(image)));
        }
    }

    void jacobian_batch(std::span<const GeoPoint> points, std::span<Jacobian> out) const override {
        unit_->jacobian_batch(centred(points), out);
        for (Jacobian& slopes : out) {
            slopes = or_nan(if_finite(scaled(slopes)));
        }
    }

    void tissot_batch(std::span<const GeoPoint> points, std::span<Tissot> out) const override {
        unit_->tissot_batch(centred(points), out);
    }

private:
    [[nodiscard]] GeoPoint centred(const GeoPoint& point) const {
        return counted_from(layout_.lon_0, point);
    }

    [[nodiscard]] std::vector<GeoPoint> centred(std::span<const GeoPoint> points) const {
        std::vector<GeoPoint> result(points.begin(), points.end());
        for (GeoPoint& point : result) {
            point = centred(point);
        }
        return result;
    }

    [[nodiscard]] MapPoint scaled(const MapPoint& image) const {
        return {radius_ * image.x + origin_.x, radius_ * image.y + origin_.y};
    }

    [[nodiscard]] Jacobian scaled(const Jacobian& j) const {
        return {radius_ * j.x_lon, radius_ * j.x_lat, radius_ * j.y_lon, radius_ * j.y_lat};
    }

    ProjectionPtr unit_;
    Layout layout_;
    double radius_;
    MapPoint origin_;
};

}  // namespace

ProjectionPtr place(ProjectionPtr unit, double radius, double lon_0, const MapPoint& origin) {
    if (!unit || !std::isfinite(lon_0) || !if_finite(origin)) {
        throw std::invalid_argument(
            "placing a map needs a map, a finite lon_0 and a finite origin");
    }
    return std::make_shared<Placed>(std::move(unit), radius, lon_0, origin);
}

}  // namespace cartaudit::impl
