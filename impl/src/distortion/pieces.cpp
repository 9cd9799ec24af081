#include "distortion/pieces.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <tuple>

namespace cartaudit::impl {
namespace {

auto corners(const Trapezoid& t) {
    return std::tie(t.south, t.north, t.south_west, t.south_east, t.north_west, t.north_east);
}

void sort_distinct(std::vector<double>& values) {
    std::sort(values.begin(), values.end());
    values.erase(std::unique(values.begin(), values.end()), values.end());
}

struct Cuts {
    std::vector<double> meridians{-180, 0, 180};
    std::vector<double> parallels{0};
};

Cuts cuts_of(const Layout& layout) {
    Cuts cuts;
    const auto add_meridian = [&](double lon) {
        cuts.meridians.push_back(std::remainder(lon, 360));
    };
    for (const double lon : layout.lon_seams) {
        add_meridian(lon);
    }
    for (const double lat : layout.lat_seams) {
        cuts.parallels.push_back(lat);
    }
    for (const Lobe& lobe : layout.lobes) {
        add_meridian(lobe.west);
        add_meridian(lobe.east);
        cuts.parallels.insert(cuts.parallels.end(), {lobe.south, lobe.north});
    }
    sort_distinct(cuts.meridians);
    return cuts;
}

void check_trapezoid(const Trapezoid& t) {
    const auto fits = [](double west, double east) {
        // The sides of a triangle may cross by a rounding error at its tip.
        return east - west >= -1e-9 && east - west <= 360 + 1e-9 && std::abs(west) <= 3600;
    };
    if (!(-90 <= t.south && t.south <= t.north && t.north <= 90) ||
        !fits(t.south_west, t.south_east) || !fits(t.north_west, t.north_east)) {
        throw std::invalid_argument(
            "a region must run from south to north within ±90°, and from west to east once at "
            "most");
    }
}

Trapezoid moved_east(const Trapezoid& t, double by) {
    return {t.south,           t.north,           t.south_west + by,
            t.south_east + by, t.north_west + by, t.north_east + by};
}

/// Appends the part of `t` between two meridians, cut where its sides cross them and at `lats`.
void clip_to_strip(const Trapezoid& t, double west, double east, std::vector<double> lats,
                   std::vector<Piece>& out) {
    const auto add_crossing = [&](double at_south, double at_north, double meridian) {
        if ((at_south < meridian) == (at_north < meridian) || at_north == meridian) {
            return;
        }
        lats.push_back(std::lerp(t.south, t.north, (meridian - at_south) / (at_north - at_south)));
    };
    for (const double meridian : {west, east}) {
        add_crossing(t.south_west, t.north_west, meridian);
        add_crossing(t.south_east, t.north_east, meridian);
    }
    std::erase_if(lats, [&](double lat) { return lat < t.south || lat > t.north; });
    lats.insert(lats.end(), {t.south, t.north});
    sort_distinct(lats);

    const auto inside = [&](double lon) { return std::clamp(lon, west, east); };
    for (std::size_t i = 1; i < lats.size(); ++i) {
        const double south = lats[i - 1];
        const double north = lats[i];
        const double middle = std::lerp(south, north, 0.5);
        if (inside(west_at(t, middle)) >= inside(east_at(t, middle))) {
            continue;
        }
        out.push_back({{south, north, inside(west_at(t, south)), inside(east_at(t, south)),
                        inside(west_at(t, north)), inside(east_at(t, north))}});
    }
}

/// Reflects each piece into the north-eastern quadrant, and keeps one of those that coincide.
std::vector<Piece> fold_into_quadrant(std::vector<Piece> pieces) {
    for (Piece& piece : pieces) {
        Trapezoid& t = piece.shape;
        if (t.south < 0) {
            t = {0 - t.north, -t.south, t.north_west, t.north_east, t.south_west, t.south_east};
        }
        if (t.south_west + t.north_west < 0) {
            t = {t.south, t.north, -t.south_east, -t.south_west, -t.north_east, -t.north_west};
        }
    }
    std::sort(pieces.begin(), pieces.end(),
              [](const Piece& a, const Piece& b) { return corners(a.shape) < corners(b.shape); });
    std::vector<Piece> distinct;
    for (const Piece& piece : pieces) {
        if (!distinct.empty() && corners(distinct.back().shape) == corners(piece.shape)) {
            ++distinct.back().copies;
        } else {
            distinct.push_back(piece);
        }
    }
    return distinct;
}

}  // namespace

double west_at(const Trapezoid& shape, double lat) {
    return std::lerp(shape.south_west, shape.north_west,
                     (lat - shape.south) / (shape.north - shape.south));
}

double east_at(const Trapezoid& shape, double lat) {
    return std::lerp(shape.south_east, shape.north_east,
                     (lat - shape.south) / (shape.north - shape.south));
}

std::vector<Piece> cut_into_pieces(std::span<const Trapezoid> region, double origin,
                                   const Layout& layout) {
    const Cuts cuts = cuts_of(layout);
    const double shift = std::remainder(origin, 360);
    std::vector<Piece> pieces;
    for (const Trapezoid& whole : region) {
        check_trapezoid(whole);
        const double west = std::min(whole.south_west, whole.north_west) - shift;
        const double east = std::max(whole.south_east, whole.north_east) - shift;
        for (auto turn = static_cast<int>(std::floor((west + 180) / 360)); 360 * turn - 180 < east;
             ++turn) {
            const double offset = 360.0 * turn;
            const Trapezoid t = moved_east(whole, -shift - offset);
            for (std::size_t i = 1; i < cuts.meridians.size(); ++i) {
                const double left = cuts.meridians[i - 1];
                const double right = cuts.meridians[i];
                if (right <= west - offset || left >= east - offset) {
                    continue;
                }
                clip_to_strip(t, left, right, cuts.parallels, pieces);
            }
        }
    }
    return layout.symmetric ? fold_into_quadrant(std::move(pieces)) : pieces;
}

double from_central_meridian(double lon, double lon_0) {
    const double sum = lon_0 + lon;
    // One of the two differences is exact, and shows whether the sum was rounded outwards.
    const bool outside = std::abs(sum - lon_0) > 180 || (sum - lon - lon_0) * lon > 0;
    return std::abs(lon) == 180 && outside ? std::nextafter(sum, lon_0) : sum;
}

}  // namespace cartaudit::impl
