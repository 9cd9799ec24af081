#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "regions/region.hpp"
#include "regions/region_limits.hpp"
#include "regions/trapezoid.hpp"
#include "support/error.hpp"

namespace cartaudit {
namespace {

/// Rounding may move a node by this many degrees from a pole or the antimeridian.
constexpr double node_slack = 1e-10;

regions::Bounds bounds_of_region(const Region& region) {
    regions::Bounds all{180, -180, 90, -90};
    for (const impl::Trapezoid& piece : region.trapezoids()) {
        const regions::Bounds one = regions::bounds_of(piece);
        all = {std::min(all.west, one.west), std::max(all.east, one.east),
               std::min(all.south, one.south), std::max(all.north, one.north)};
    }
    return all;
}

std::vector<double> grid_lines(double low, double high, double step, double offset) {
    std::vector<double> lines;
    for (auto i = static_cast<std::int64_t>(std::floor((low - offset) / step));; ++i) {
        const double line = offset + static_cast<double>(i) * step;
        if (line > high + node_slack) {
            return lines;
        }
        if (line >= low - node_slack) {
            lines.push_back(line);
        }
    }
}

}  // namespace

std::vector<impl::GeoPoint> grid_nodes(const Region& region, double step, double offset) {
    if (!(step >= 1e-8 && step <= 360 && std::abs(offset) <= 360)) {
        throw InputError(fmt::format(
            "a grid cannot have a step of {:g}° and an offset of {:g}°; give a step from 1e-8° to "
            "360°, and an offset within ±360°",
            step, offset));
    }
    const regions::Bounds all = bounds_of_region(region);
    if (((all.east - all.west) / step + 1) * ((all.north - all.south) / step + 1) >
        static_cast<double>(limits::region_points)) {
        throw InputError(
            fmt::format("a grid of {:g}° has more than {} nodes here; use a longer step", step,
                        limits::region_points));
    }
    std::vector<double> lons = grid_lines(all.west, all.east, step, offset);
    for (double& lon : lons) {
        if (std::abs(lon) > 180 - node_slack) {
            lon = std::copysign(180, lon);
        }
    }
    if (!lons.empty() && lons.back() - lons.front() == 360) {
        lons.pop_back();
    }

    std::vector<impl::GeoPoint> nodes;
    for (const double lat : grid_lines(all.south, all.north, step, offset)) {
        if (std::abs(lat) > 90 - node_slack) {
            continue;
        }
        for (const double lon : lons) {
            if (region.contains({lon, lat})) {
                nodes.push_back({lon, lat});
            }
        }
    }
    if (nodes.empty()) {
        throw InputError(
            fmt::format("no node of a grid of {:g}° lies in the region; use a shorter step", step));
    }
    return nodes;
}

}  // namespace cartaudit
