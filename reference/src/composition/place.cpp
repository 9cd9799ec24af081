#include <algorithm>
#include <memory>
#include <stdexcept>
#include <utility>

#include "maps/domain.hpp"
#include "maps/mapping.hpp"

namespace cartaudit::reference {
namespace {

Layout placed_layout(Layout layout, const Real& radius, const Real& lon_0) {
    layout.surface.a *= radius;
    layout.surface.b *= radius;
    layout.lon_0 += lon_0;
    return layout;
}

class Placed final : public Mapping {
public:
    Placed(ProjectionPtr unit, const Real& radius, const Real& lon_0, MapPoint origin)
        : Mapping(placed_layout(unit->layout(), radius, lon_0)),
          unit_(std::move(unit)),
          radius_(radius),
          lon_0_(lon_0),
          origin_(std::move(origin)),
          only_turned_(radius == 1 && origin_.x == 0 && origin_.y == 0) {}

    [[nodiscard]] Parallel parallel(const Latitude& lat) const override {
        Parallel unit = parallel_of(*unit_, lat);
        if (only_turned_) {
            return unit;
        }
        return [this, unit = std::move(unit)](const Dual& lambda) {
            auto [x, y] = unit(lambda);
            return Image{radius_ * std::move(x) + origin_.x, radius_ * std::move(y) + origin_.y};
        };
    }

    [[nodiscard]] std::optional<GeoPoint> inverse(const MapPoint& point) const override {
        const MapPoint unit{(point.x - origin_.x) / radius_, (point.y - origin_.y) / radius_};
        std::optional<GeoPoint> found = unit_->inverse(unit);
        if (!found && (origin_.x != 0 || origin_.y != 0)) {
            // A large false origin rounds a point of the outline off the map.
            const auto inward = [&](const Real& u, const Real& given) {
                const Real shift = std::min<Real>(abs(u), rounding_of(given) / radius_);
                return u < 0 ? u + shift : u - shift;
            };
            found = unit_->inverse({inward(unit.x, point.x), inward(unit.y, point.y)});
        }
        if (found) {
            found->lon = wrapped(found->lon + lon_0_);
        }
        return found;
    }

private:
    ProjectionPtr unit_;
    Real radius_;
    Real lon_0_;
    MapPoint origin_;
    bool only_turned_;
};

}  // namespace

ProjectionPtr place(ProjectionPtr unit, const Real& radius, const Real& lon_0,
                    const MapPoint& origin) {
    if (!(radius > 0 && is_finite(radius + lon_0 + origin.x + origin.y))) {
        throw std::invalid_argument("a map needs a positive radius, and a finite centre");
    }
    if (radius == 1 && lon_0 == 0 && origin.x == 0 && origin.y == 0) {
        return unit;
    }
    return std::make_shared<Placed>(std::move(unit), radius, lon_0, origin);
}

}  // namespace cartaudit::reference
