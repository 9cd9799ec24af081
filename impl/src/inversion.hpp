#pragma once

#include <optional>

#include "cartaudit/impl/projection.hpp"

namespace cartaudit::impl {

/// The point that `projection` maps to `target` within rounding, from `forward` and `jacobian`
/// alone. Where the map overlaps itself, it is one of them.
std::optional<GeoPoint> search_inverse(const Projection& projection, const MapPoint& target);

}  // namespace cartaudit::impl
