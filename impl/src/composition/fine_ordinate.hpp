#pragma once

#include <span>

#include "cartaudit/impl/points.hpp"

namespace cartaudit::impl {

/// y as head + tail; NaN where it is known no better than in double.
struct FineY {
    double head;
    double tail;
};

/// A projection that knows y better than a double holds it. Canters's transformation needs that
/// where its f'(y) nearly vanishes, since x then magnifies the rounding of y some hundred times.
class FineOrdinate {
public:
    virtual void fine_y_batch(std::span<const GeoPoint> points, std::span<FineY> out) const = 0;

    virtual ~FineOrdinate() = default;
};

}  // namespace cartaudit::impl
