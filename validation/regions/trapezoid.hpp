// The extent of a trapezoid, in arithmetic that every machine rounds alike.
#pragma once

#include <algorithm>

#include "cartaudit/impl/distortion/measures.hpp"
#include "regions/box_index.hpp"

namespace cartaudit::regions {

inline Bounds bounds_of(const impl::Trapezoid& t) {
    return {std::min(t.south_west, t.north_west), std::max(t.south_east, t.north_east), t.south,
            t.north};
}

/// The part of the parallel `lat` that lies in `t`.
inline Bounds slice_of(const impl::Trapezoid& t, double lat) {
    const double share = std::clamp((lat - t.south) / (t.north - t.south), 0.0, 1.0);
    return {t.south_west + (t.north_west - t.south_west) * share,
            t.south_east + (t.north_east - t.south_east) * share, lat, lat};
}

}  // namespace cartaudit::regions
