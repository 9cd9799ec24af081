// The union of polygons, as trapezoids that do not overlap.
#pragma once

#include <vector>

#include "cartaudit/impl/distortion/measures.hpp"
#include "regions/rings.hpp"

namespace cartaudit::regions {

enum class Faults {
    refuse,   ///< A ring that crosses itself, or a hole outside its polygon, is an InputError.
    overlook  ///< A point is inside a ring that winds round it at all.
};

/// The trapezoids lie within ±180°. Throws InputError, with no location.
std::vector<impl::Trapezoid> sweep_into_trapezoids(const std::vector<Polygon>& polygons,
                                                   Faults faults);

}  // namespace cartaudit::regions
