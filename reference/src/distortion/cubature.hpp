// Integrals over the ground.
#pragma once

#include <span>

#include "distortion/cells.hpp"

namespace cartaudit::reference {

/// The area of `cells` on `surface`.
Real area_of(std::span<const Cell> cells, const Ellipsoid& surface, unsigned digits);

/// The integral by area of `measure` over `cells`, to the digits that measures.hpp describes.
Real integral_over(std::span<const Cell> cells, const Projection& projection, Measure measure,
                   unsigned digits);

}  // namespace cartaudit::reference
