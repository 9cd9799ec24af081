// The formulas are in distortion/indicatrix.hpp, where every SIMD path shares them.
#include "cartaudit/impl/distortion/tissot.hpp"

#include "engine/engine.hpp"

namespace cartaudit::impl {

Tissot indicatrix(const Jacobian& jacobian, double lat, const Ellipsoid& surface) {
    const GeoPoint point{.lat = lat};
    Tissot result;
    path_at(selected_path()).indicatrices(&point, &jacobian, &result, 1, surface);
    return result;
}

}  // namespace cartaudit::impl
