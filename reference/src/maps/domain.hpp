// Where a point lies among a map's edges, cuts and seams.
#pragma once

#include <cstddef>
#include <optional>
#include <span>

#include "cartaudit/reference/projection.hpp"

namespace cartaudit::reference {

/// λ: `lon` counted from lon_0, in [-π, π], and moved onto an edge or a seam within its rounding.
Real longitude_in(const Layout& layout, const Real& lon);
/// φ: `lat`, moved onto a pole or a seam within its rounding. Empty beyond the poles.
std::optional<Real> latitude_in(const Layout& layout, const Real& lat);
/// `angle`, moved by whole turns into [-π, π].
Real wrapped(const Real& angle);

struct PlaceInLobe {
    std::size_t index = 0;
    int turns = 0;  ///< To add to λ, for a lobe that reaches past ±π.
};

/// The first lobe that holds the point.
std::optional<PlaceInLobe> find_lobe(std::span<const Lobe> lobes, const Real& lambda,
                                     const Real& phi);

}  // namespace cartaudit::reference
