// Aitoff's projection: cos α = cos φ cos(λ/2), x = 2 cos φ sin(λ/2) α/sin α, y = sin φ α/sin α.
#include "maps/builtin.hpp"

namespace cartaudit::reference::projections {
namespace {

Dual angle_over_sine(const Dual& cosine) {
    const Dual v = 1 - cosine;
    if (v.value > 1.0 / 256) {
        return acos(cosine) / sqrt(v * (1 + cosine));
    }
    // Near the centre that is 0/0, so sum 1 + v/3 + 2v²/15 + ..., whose terms fall 512-fold.
    Dual sum = Real(1);
    for (long n = working_bits() / 9 + 4; n > 0; --n) {
        sum = 1 + sum * v * n / (2 * n + 1);
    }
    return sum;
}

Parallel aitoff_parallel(const Latitude& lat) {
    return [lat](const Dual& lambda) {
        const SinCos<Dual> half = sin_cos(lambda / 2);
        const Dual ratio = angle_over_sine(lat.cos * half.cos);
        return Image{2 * lat.cos * half.sin * ratio, lat.sin * ratio};
    };
}

std::optional<GeoPoint> aitoff_inverse(const Mapping& /*map*/, const MapPoint& point) {
    const Real alpha = length(point.x / 2, point.y);
    if (alpha > half_pi() && !is_pole(alpha)) {
        return std::nullopt;
    }
    const auto [sine, cosine] = sin_cos(checked_latitude(alpha));
    const Real ratio = alpha == 0 ? Real(1) : sine / alpha;
    const Real east = point.x / 2 * ratio;
    return GeoPoint{east == 0 ? Real(0) : 2 * atan2(east, cosine),
                    atan2(point.y * ratio, length(east, cosine))};
}

ProjectionPtr make_aitoff(Arguments& /*arguments*/) {
    return from_formulas({.parallel = aitoff_parallel, .inverse = aitoff_inverse});
}

}  // namespace

std::vector<Entry> aitoff() {
    return {{"aitoff", make_aitoff}};
}

}  // namespace cartaudit::reference::projections
