#include "regions/region.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <iterator>
#include <utility>

#include "regions/geojson.hpp"
#include "regions/land.hpp"
#include "regions/sweep.hpp"
#include "regions/trapezoid.hpp"
#include "support/error.hpp"
#include "text/decode.hpp"

namespace cartaudit {
namespace {

/// What rounding can add to an angle in degrees. A point this near to an outline is on it.
constexpr double angle_slack = 1e-12;

regions::BoxIndex index_pieces(const std::vector<impl::Trapezoid>& pieces) {
    std::vector<regions::Bounds> boxes;
    std::transform(pieces.begin(), pieces.end(), std::back_inserter(boxes), regions::bounds_of);
    return regions::BoxIndex(boxes);
}

}  // namespace

struct Region::Shape {
    explicit Shape(std::vector<impl::Trapezoid> trapezoids)
        : pieces(std::move(trapezoids)), index(index_pieces(pieces)) {
        if (pieces.empty()) {
            throw InputError("the region has no area; give it both a width and a height");
        }
    }

    [[nodiscard]] bool holds(double lon, double lat) const {
        bool found = false;
        const regions::Bounds near{lon - angle_slack, lon + angle_slack, lat - angle_slack,
                                   lat + angle_slack};
        const auto test = [&](std::size_t i) {
            const regions::Bounds slice = regions::slice_of(pieces[i], lat);
            found = found || (slice.west <= near.east && near.west <= slice.east);
        };
        index.for_each_meeting(near, std::cref(test));
        return found;
    }

    std::vector<impl::Trapezoid> pieces;
    regions::BoxIndex index;
};

Region::Region(std::shared_ptr<const Shape> shape) : shape_(std::move(shape)) {}

Region Region::box(double west, double east, double south, double north) {
    if (!(-90 - angle_slack <= south && south < north && north <= 90 + angle_slack)) {
        throw InputError(fmt::format(
            "a box cannot run from latitude {:g}° to {:g}°; give south and then north, within ±90°",
            south, north));
    }
    const double end = east < west ? east + 360 : east;
    if (!(std::max(std::abs(west), std::abs(east)) <= 360 + angle_slack && west < end &&
          end - west <= 360 + angle_slack)) {
        throw InputError(fmt::format(
            "a box cannot run from longitude {:g}° to {:g}°; give west and then east, as two "
            "meridians within ±360° and at most one turn apart",
            west, east));
    }
    std::vector<impl::Trapezoid> pieces;
    for (const double shift : {360.0, 0.0, -360.0, -720.0}) {
        const double left = std::max(west + shift, -180.0);
        const double right = std::min(east + (east < west ? shift + 360 : shift), 180.0);
        if (right - left <= angle_slack) {
            continue;
        }
        pieces.push_back({std::max(south, -90.0), std::min(north, 90.0), left, right, left, right});
    }
    return Region(std::make_shared<const Shape>(std::move(pieces)));
}

Region Region::land(std::string_view scale) {
    // Rounding to the source's grid has made a few coasts cross themselves.
    const auto load = [&] {
        return Region(std::make_shared<const Shape>(regions::sweep_into_trapezoids(
            regions::read_land(scale).polygons, regions::Faults::overlook)));
    };
    if (scale == "110m") {
        static const Region coarse = load();
        return coarse;
    }
    if (scale == "50m") {
        static const Region fine = load();
        return fine;
    }
    throw InputError(
        fmt::format(R"(there is no land at the scale {}; use "110m" or "50m")", in_quotes(scale)));
}

Region Region::from_geojson(const std::filesystem::path& path) {
    const Text text = read_text(path);
    try {
        return Region(std::make_shared<const Shape>(regions::sweep_into_trapezoids(
            regions::read_geojson(text.utf8, path.string()), regions::Faults::refuse)));
    } catch (const InputError& error) {
        throw error.at({path.string()});
    }
}

bool Region::contains(const impl::GeoPoint& point) const {
    if (!std::isfinite(point.lon + point.lat)) {
        return false;
    }
    const double lon = std::abs(point.lon) <= 180 ? point.lon : std::remainder(point.lon, 360);
    return shape_->holds(lon, point.lat) ||
           (std::abs(lon) == 180 && shape_->holds(-lon, point.lat));
}

const std::vector<impl::Trapezoid>& Region::trapezoids() const {
    return shape_->pieces;
}

const std::vector<std::vector<impl::GeoPoint>>& coastline() {
    static const std::vector<regions::Ring> rings = [] {
        regions::Land land = regions::read_land("110m");
        for (const regions::Polygon& polygon : land.polygons) {
            land.antarctic.insert(land.antarctic.end(), polygon.rings.begin(), polygon.rings.end());
        }
        return land.antarctic;
    }();
    return rings;
}

}  // namespace cartaudit
