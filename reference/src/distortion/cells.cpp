#include "distortion/cells.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <stdexcept>
#include <utility>

#include "geodesy/latitude.hpp"

namespace cartaudit::reference {
namespace {

bool same_angle(const Real& a, const Real& b) {
    return coincide(a, b, 8);
}

/// `low`, the distinct `cuts` between, and `high`, in rising order.
std::vector<Real> stops_between(const Real& low, const Real& high, std::vector<Real> cuts) {
    std::erase_if(cuts, [&](const Real& cut) {
        return cut <= low || cut >= high || same_angle(cut, low) || same_angle(cut, high);
    });
    std::ranges::sort(cuts);
    cuts.erase(std::unique(cuts.begin(), cuts.end(), same_angle), cuts.end());
    cuts.insert(cuts.begin(), low);
    cuts.push_back(high);
    return cuts;
}

/// `piece`, with longitudes from lon_0 and its western end in [-π, π].
Cell centred(const Trapezoid& piece, const Real& lon_0) {
    Cell cell{piece};
    const Real west = std::min(piece.south_west, piece.north_west);
    const Real span = std::max(piece.south_east, piece.north_east) - west;
    if (!(piece.south <= piece.north && span >= 0 && span < 64 && is_finite(west))) {
        throw std::invalid_argument("a region's piece must run from west to east and northwards");
    }
    cell.south = checked_latitude(piece.south);
    cell.north = checked_latitude(piece.north);
    const bool whole_turn = cell.is_box() && same_angle(span, 2 * pi());
    const Real shift =
        whole_turn ? west + pi() : lon_0 + 2 * pi() * round((west - lon_0) / (2 * pi()));
    for (Real* lon : {&cell.south_west, &cell.south_east, &cell.north_west, &cell.north_east}) {
        *lon -= shift;
    }
    return cell;
}

/// Adds the part of `piece` between the meridians `west` and `east`, moved back by `shift`.
void add_strip(std::vector<Cell>& cells, const Cell& piece, const Real& west, const Real& east,
               const Real& shift, std::vector<Real> parallels) {
    for (const auto& [at_south, at_north] : {std::pair(piece.south_west, piece.north_west),
                                             std::pair(piece.south_east, piece.north_east)}) {
        for (const Real& meridian : {west, east}) {
            if (at_south != at_north) {
                parallels.push_back(piece.south + (piece.north - piece.south) *
                                                      (meridian - at_south) /
                                                      (at_north - at_south));
            }
        }
    }
    const auto sides_at = [&](const Real& phi) {
        const Real side = piece.west_at(phi);
        return std::array{std::clamp(side, west, east) - shift,
                          std::clamp(side + piece.width_at(phi), west, east) - shift};
    };
    const std::vector<Real> stops = stops_between(piece.south, piece.north, std::move(parallels));
    for (std::size_t i = 0; i + 1 < stops.size(); ++i) {
        const auto [south_west, south_east] = sides_at(stops[i]);
        const auto [north_west, north_east] = sides_at(stops[i + 1]);
        if ((south_east - south_west) + (north_east - north_west) > rounding_of(16)) {
            cells.push_back(
                {{stops[i], stops[i + 1], south_west, south_east, north_west, north_east}});
        }
    }
}

/// Mirrors the boxes among `cells` into the north-east quadrant, and merges those that then match.
void fold(std::vector<Cell>& cells) {
    std::vector<Cell> kept;
    for (Cell& cell : cells) {
        if (cell.is_box()) {
            const auto [south, north] = std::minmax({abs(cell.south), abs(cell.north)});
            const auto [west, east] = std::minmax({abs(cell.south_west), abs(cell.south_east)});
            cell = {{south, north, west, east, west, east}};
        }
        const auto twin = std::ranges::find_if(kept, [&](const Cell& other) {
            return cell.is_box() && other.is_box() && same_angle(cell.south, other.south) &&
                   same_angle(cell.north, other.north) &&
                   same_angle(cell.south_west, other.south_west) &&
                   same_angle(cell.south_east, other.south_east);
        });
        if (twin == kept.end()) {
            kept.push_back(std::move(cell));
        } else {
            ++twin->copies;
        }
    }
    cells = std::move(kept);
}

}  // namespace

Real Cell::west_at(const Real& phi) const {
    return south_west + (north_west - south_west) * ((phi - south) / (north - south));
}

Real Cell::width_at(const Real& phi) const {
    const Real at_south = south_east - south_west;
    return at_south + (north_east - north_west - at_south) * ((phi - south) / (north - south));
}

bool Cell::is_box() const {
    return south_west == north_west && south_east == north_east;
}

std::vector<Cell> cells_of(std::span<const Trapezoid> region, const Layout& layout) {
    std::vector<Real> parallels = layout.lat_seams;
    std::vector<Real> meridians = layout.lon_seams;
    parallels.emplace_back(0);
    meridians.emplace_back(0);
    meridians = stops_between(-pi(), pi(), meridians);

    std::vector<Cell> cells;
    for (const Trapezoid& given : region) {
        const Cell piece = centred(given, layout.lon_0);
        const Real& first = std::min(piece.south_west, piece.north_west);
        const Real& last = std::max(piece.south_east, piece.north_east);
        for (int turns = 0; piece.south < piece.north && (2 * turns - 1) * pi() < last; ++turns) {
            const Real shift = 2 * turns * pi();
            for (std::size_t i = 0; i + 1 < meridians.size(); ++i) {
                const Real west = meridians[i] + shift;
                const Real east = meridians[i + 1] + shift;
                if (west < last && east > first) {
                    add_strip(cells, piece, west, east, shift, parallels);
                }
            }
        }
    }
    // The search for twins is quadratic, and a region of many pieces has few.
    if (layout.symmetric && region.size() <= 4) {
        fold(cells);
    }
    return cells;
}

}  // namespace cartaudit::reference
