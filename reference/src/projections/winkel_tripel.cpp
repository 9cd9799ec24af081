// Winkel's Tripel: the mean of Aitoff's projection and the equirectangular one true at φ1.
#include <algorithm>
#include <utility>

#include "maps/builtin.hpp"
#include "maps/inverse.hpp"

namespace cartaudit::reference::projections {
namespace {

ProjectionPtr wintri(Arguments& arguments) {
    const std::optional<Real> phi_1 = arguments.latitude("lat_1");
    arguments.require(!phi_1 || !is_pole(*phi_1), "lat_1 must not be a pole");
    const Real cos_phi_1 = phi_1 ? cos(*phi_1) : 2 / pi();
    const auto parallel = [cos_phi_1, aitoff = make_projection("aitoff")](const Latitude& lat) {
        return [=, phi = lat.phi, curved = parallel_of(*aitoff, lat)](const Dual& lambda) {
            auto [x, y] = curved(lambda);
            return Image{(std::move(x) + lambda * cos_phi_1) / 2, (std::move(y) + phi) / 2};
        };
    };
    const auto inverse = [cos_phi_1](const Mapping& map, const MapPoint& point) {
        const Real phi = std::clamp<Real>(point.y, -1.5, 1.5);
        const GeoPoint start{2 * point.x / (cos_phi_1 + cos(phi)), phi};
        return newton_inverse(map, point, start, whole_globe());
    };
    return from_formulas({.parallel = parallel, .inverse = inverse});
}

}  // namespace

std::vector<Entry> winkel_tripel() {
    return {{"wintri", wintri}};
}

}  // namespace cartaudit::reference::projections
