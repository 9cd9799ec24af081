// A region, cut up so that a map's formulas are analytic inside each piece.
#pragma once

#include <span>
#include <vector>

#include "cartaudit/reference/distortion/measures.hpp"

namespace cartaudit::reference {

/// A trapezoid within one quadrant, with longitudes counted from lon_0.
struct Cell : Trapezoid {
    int copies = 1;  ///< It also stands for its mirror images.

    /// The longitudes of the western side, and the width, at `phi`.
    [[nodiscard]] Real west_at(const Real& phi) const;
    [[nodiscard]] Real width_at(const Real& phi) const;
    [[nodiscard]] bool is_box() const;
};

/// Cuts `region` along the axes, the edge and the seams. Throws std::invalid_argument for a piece
/// that is upside down, inside out or not finite.
std::vector<Cell> cells_of(std::span<const Trapezoid> region, const Layout& layout);

}  // namespace cartaudit::reference
