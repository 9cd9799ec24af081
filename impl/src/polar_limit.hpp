#pragma once

#include <cmath>
#include <optional>

#include "cartaudit/impl/distortion/tissot.hpp"

namespace cartaudit::impl {

/// At a pole the scale of the parallel is 0/0. The last latitude short of it has the limit within
/// rounding, if the factors that `at_latitude` gives have stopped changing.
template <class AtLatitude>
std::optional<Tissot> polar_limit(double pole, const AtLatitude& at_latitude) {
    const std::optional<Tissot> last = at_latitude(pole * (1 - 0x1p-53));
    const std::optional<Tissot> before = at_latitude(pole * (1 - 0x1p-49));
    const auto settled = [](double a, double b) { return std::abs(a - b) <= 0x1p-40 * a; };
    return last && before && settled(last->a, before->a) && settled(last->b, before->b)
               ? last
               : std::nullopt;
}

}  // namespace cartaudit::impl
