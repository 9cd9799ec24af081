// A region, cut into the pieces on which a map's formulas are analytic.
#pragma once

#include <span>
#include <vector>

#include "cartaudit/impl/distortion/measures.hpp"

namespace cartaudit::impl {

struct Piece {
    Trapezoid shape;    ///< Longitudes count from the central meridian, and lie within ±180°.
    double copies = 1;  ///< How many mirror images on a symmetric map it stands for.
};

/// The western and the eastern end of the parallel `lat` in `shape`.
double west_at(const Trapezoid& shape, double lat);
double east_at(const Trapezoid& shape, double lat);

/// Cuts `region`, whose longitudes count from `origin` degrees west of the central meridian, at the
/// equator, the central meridian, the map's edge, its seams and its lobes.
/// Throws std::invalid_argument for a trapezoid that is inside out or not on the globe.
std::vector<Piece> cut_into_pieces(std::span<const Trapezoid> region, double origin,
                                   const Layout& layout);

/// The longitude `lon` east of `lon_0`, rounded so that ±180° stays on its own edge of the map.
double from_central_meridian(double lon, double lon_0);

}  // namespace cartaudit::impl
