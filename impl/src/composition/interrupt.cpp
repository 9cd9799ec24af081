// Interrupted maps: each lobe is a piece of its own parent, shifted along the equator.
#include <algorithm>
#include <cmath>
#include <numeric>
#include <stdexcept>
#include <type_traits>
#include <utility>
#include <vector>

#include "cartaudit/impl/projection.hpp"
#include "longitudes.hpp"
#include "results.hpp"

namespace cartaudit::impl {
namespace {

bool share_latitudes(const Lobe& a, const Lobe& b) {
    return a.south < b.north && b.south < a.north;
}

void check_zones(const std::vector<Zone>& zones) {
    if (zones.empty()) {
        throw std::invalid_argument("an interrupted map needs at least one zone");
    }
    for (const Zone& zone : zones) {
        const auto [west, east, south, north] = zone.lobe;
        if (!(zone.parent && -180 <= west && west < east && east <= 180 && -90 <= south &&
              south < north && north <= 90 && west - zone.lon_0 >= -180 &&
              east - zone.lon_0 <= 180)) {
            throw std::invalid_argument(
                "a zone needs a parent, -180 <= west < east <= 180, -90 <= south < north <= 90, "
                "and a central meridian within 180 degrees of both sides");
        }
        for (const Zone* other = zones.data(); other != &zone; ++other) {
            if (share_latitudes(zone.lobe, other->lobe) && west < other->lobe.east &&
                other->lobe.west < east) {
                throw std::invalid_argument("the zones of an interrupted map must not overlap");
            }
        }
    }
}

double x_on_equator(const Zone& zone, double lon) {
    const std::optional<MapPoint> image = zone.parent->forward(counted_from(zone.lon_0, {lon, 0}));
    if (!image) {
        throw std::invalid_argument("a zone's parent has no image where its equator must join");
    }
    return image->x;
}

/// From longitude 0 outwards, each zone is joined to its neighbour on that side.
std::vector<double> shifts_of(const std::vector<Zone>& zones) {
    const auto inner_edge = [&](std::size_t i) {
        return std::clamp(0.0, zones[i].lobe.west, zones[i].lobe.east);
    };
    std::vector<std::size_t> order(zones.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t i) { return std::abs(inner_edge(i)); });

    std::vector<double> shifts(zones.size());
    for (auto next = order.begin(); next != order.end(); ++next) {
        const Zone& zone = zones[*next];
        const double cut = inner_edge(*next);
        const auto neighbour = std::find_if(order.begin(), next, [&](std::size_t i) {
            const Lobe& lobe = zones[i].lobe;
            return share_latitudes(lobe, zone.lobe) && (cut > 0 ? lobe.east : lobe.west) == cut;
        });
        shifts[*next] = cut == 0 || neighbour == next
                            ? -x_on_equator(zone, 0)
                            : shifts[*neighbour] + x_on_equator(zones[*neighbour], cut) -
                                  x_on_equator(zone, cut);
    }
    return shifts;
}

Layout layout_of(const std::vector<Zone>& zones) {
    Layout layout;
    layout.surface = zones.front().parent->layout().surface;
    const auto add = [](std::vector<double>& seams, double seam, double from, double to) {
        const auto at = std::ranges::lower_bound(seams, seam);
        if (seam > from && seam < to && (at == seams.end() || *at != seam)) {
            seams.insert(at, seam);
        }
    };
    for (const auto& [lobe, lon_0, parent] : zones) {
        layout.lobes.push_back(lobe);
        add(layout.lon_seams, lobe.west, -180, 180);
        add(layout.lon_seams, lobe.east, -180, 180);
        add(layout.lat_seams, lobe.south, -90, 90);
        add(layout.lat_seams, lobe.north, -90, 90);
        for (const double seam : parent->layout().lon_seams) {
            add(layout.lon_seams, lon_0 + seam, lobe.west, lobe.east);
        }
        for (const double seam : parent->layout().lat_seams) {
            add(layout.lat_seams, seam, lobe.south, lobe.north);
        }
    }
    return layout;
}

class Interrupted final : public Projection {
public:
    explicit Interrupted(std::vector<Zone> zones)
        : zones_(std::move(zones)), shifts_(shifts_of(zones_)), layout_(layout_of(zones_)) {}

    [[nodiscard]] const Layout& layout() const override { return layout_; }

    [[nodiscard]] std::optional<MapPoint> forward(const GeoPoint& point) const override {
        return in_its_zone(point, &Projection::forward);
    }

    [[nodiscard]] std::optional<Jacobian> jacobian(const GeoPoint& point) const override {
        return in_its_zone(point, &Projection::jacobian);
    }

    [[nodiscard]] std::optional<MeridianDerivatives> meridian_derivatives(
        const GeoPoint& point) const override {
        return in_its_zone(point, &Projection::meridian_derivatives);
    }

    [[nodiscard]] std::optional<Tissot> tissot(const GeoPoint& point) const override {
        return in_its_zone(point, &Projection::tissot);
    }

    [[nodiscard]] std::optional<GeoPoint> inverse(const MapPoint& point) const override {
        // A point of a lobe's edge may have rounded to just outside it; move it no more than
        // needed.
        for (const double slack : {0.0, 0x1p-52, 0x1p-50, 0x1p-48, 0x1p-46}) {
            for (std::size_t i = 0; i < zones_.size(); ++i) {
                if (const std::optional<GeoPoint> found = inverse_in(i, point, slack)) {
                    return found;
                }
            }
        }
        return std::nullopt;
    }

    void forward_batch(std::span<const GeoPoint> points, std::span<MapPoint> out) const override {
        zone_by_zone(points, out, &Projection::forward_batch);
    }

    void jacobian_batch(std::span<const GeoPoint> points, std::span<Jacobian> out) const override {
        zone_by_zone(points, out, &Projection::jacobian_batch);
    }

    void tissot_batch(std::span<const GeoPoint> points, std::span<Tissot> out) const override {
        zone_by_zone(points, out, &Projection::tissot_batch);
    }

private:
    [[nodiscard]] GeoPoint local(std::size_t zone, const GeoPoint& point) const {
        return {wrapped_longitude(point.lon) - zones_[zone].lon_0, point.lat};
    }

    /// Of all results, only an image feels the shift.
    template <class Result>
    [[nodiscard]] Result shifted(std::size_t zone, Result result) const {
        if constexpr (std::is_same_v<Result, MapPoint>) {
            result.x += shifts_[zone];
        }
        return result;
    }

    template <class Result>
    [[nodiscard]] std::optional<Result> in_its_zone(
        const GeoPoint& point,
        std::optional<Result> (Projection::*of)(const GeoPoint&) const) const {
        const std::optional<std::size_t> zone = lobe_of(*this, point);
        if (!zone) {
            return std::nullopt;
        }
        return if_finite(shifted(*zone, or_nan((*zones_[*zone].parent.*of)(local(*zone, point)))));
    }

    template <class Result, class Batch>
    void zone_by_zone(std::span<const GeoPoint> points, std::span<Result> out, Batch batch) const {
        require_one_length(points.size(), out.size());
        std::vector<std::vector<std::size_t>> members(zones_.size());
        for (std::size_t i = 0; i < points.size(); ++i) {
            if (const std::optional<std::size_t> zone = lobe_of(*this, points[i])) {
                members[*zone].push_back(i);
            } else {
                out[i] = no_result<Result>();
            }
        }
        std::vector<GeoPoint> locals;
        std::vector<Result> results;
        for (std::size_t zone = 0; zone < zones_.size(); ++zone) {
            locals.clear();
            for (const std::size_t i : members[zone]) {
                locals.push_back(local(zone, points[i]));
            }
            results.resize(locals.size());
            (*zones_[zone].parent.*batch)(locals, results);
            for (std::size_t k = 0; k < results.size(); ++k) {
                out[members[zone][k]] = shifted(zone, results[k]);
            }
        }
    }

    [[nodiscard]] std::optional<GeoPoint> inverse_in(std::size_t index, const MapPoint& point,
                                                     double slack) const {
        const auto& [lobe, lon_0, parent] = zones_[index];
        const double x = point.x - shifts_[index];
        const double margin = slack * (std::abs(x) + std::abs(shifts_[index]));
        std::optional<GeoPoint> found = parent->inverse(
            {std::copysign(std::max(std::abs(x) - margin, 0.0), x), point.y * (1 - slack)});
        if (!found) {
            return std::nullopt;
        }
        const GeoPoint global{found->lon + lon_0, found->lat};
        const double rim = 180 * slack;
        if (!holds({lobe.west - rim, lobe.east + rim, lobe.south - rim, lobe.north + rim},
                   global)) {
            return std::nullopt;
        }
        GeoPoint inside{std::clamp(global.lon, lobe.west, lobe.east),
                        std::clamp(global.lat, lobe.south, lobe.north)};
        if (lobe_of(*this, inside) != index) {
            // The cut belongs to another lobe, so this one ends an ulp short of it.
            inside = {std::nextafter(inside.lon, (lobe.west + lobe.east) / 2),
                      std::nextafter(inside.lat, (lobe.south + lobe.north) / 2)};
        }
        return inside;
    }

    std::vector<Zone> zones_;
    std::vector<double> shifts_;
    Layout layout_;
};

}  // namespace

ProjectionPtr interrupt(std::vector<Zone> zones) {
    check_zones(zones);
    return std::make_shared<Interrupted>(std::move(zones));
}

std::optional<std::size_t> lobe_of(const Projection& projection, const GeoPoint& point) {
    const Layout& layout = projection.layout();
    const GeoPoint relative = counted_from(layout.lon_0, point);
    if (layout.lobes.empty()) {
        return holds({-180, 180, -90, 90}, relative) ? std::optional<std::size_t>(0) : std::nullopt;
    }
    for (std::size_t i = 0; i < layout.lobes.size(); ++i) {
        if (holds(layout.lobes[i], relative)) {
            return i;
        }
    }
    return std::nullopt;
}

}  // namespace cartaudit::impl
