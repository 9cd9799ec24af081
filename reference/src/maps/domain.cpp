#include "maps/domain.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "geodesy/latitude.hpp"

namespace cartaudit::reference {
namespace {

/// The seam that rounding among numbers as large as `size` cannot tell from `angle`, or `angle`.
Real snapped(Real angle, const std::vector<Real>& seams, const Real& size) {
    const double roughly = seams.empty() ? 0 : to_double(angle);
    for (const Real& seam : seams) {
        if (std::abs(to_double(seam) - roughly) < 1e-6 && coincide(angle, seam, size)) {
            return seam;
        }
    }
    return angle;
}

bool between(const Real& low, const Real& x, const Real& high) {
    const Real& nearest = std::clamp(x, low, high);
    return &nearest == &x ||
           (std::abs(to_double(x) - to_double(nearest)) < 1e-6 && coincide(x, nearest, nearest));
}

}  // namespace

Real wrapped(const Real& angle) {
    if (std::abs(to_double(angle)) < 3.14) {
        return angle;
    }
    const Real rest = remainder(angle, 2 * pi());
    if (coincide(abs(rest), pi(), angle)) {
        return angle < 0 ? -pi() : pi();
    }
    return coincide(rest, 0, angle) ? Real(0) : rest;
}

Real longitude_in(const Layout& layout, const Real& lon) {
    if (layout.lon_0 == 0) {
        return snapped(wrapped(lon), layout.lon_seams, lon);
    }
    const Real size = abs(lon) + abs(layout.lon_0);
    if (coincide(lon, layout.lon_0, lon)) {
        return 0;
    }
    return snapped(wrapped(lon - layout.lon_0), layout.lon_seams, size);
}

std::optional<Real> latitude_in(const Layout& layout, const Real& lat) {
    if (is_pole(lat)) {
        return checked_latitude(lat);
    }
    if (!(std::abs(to_double(lat)) < 1.57 || abs(lat) < half_pi())) {
        return std::nullopt;
    }
    return snapped(lat, layout.lat_seams, lat);
}

std::optional<PlaceInLobe> find_lobe(std::span<const Lobe> lobes, const Real& lambda,
                                     const Real& phi) {
    for (const int turns : {0, 1, -1}) {
        const Real turned = turns == 0 ? lambda : lambda + 2 * turns * pi();
        for (std::size_t i = 0; i < lobes.size(); ++i) {
            const auto& [west, east, south, north] = lobes[i];
            if (between(south, phi, north) && between(west, turned, east)) {
                return PlaceInLobe{i, turns};
            }
        }
    }
    return std::nullopt;
}

std::optional<std::size_t> lobe_of(const Projection& projection, const GeoPoint& point) {
    const Layout& layout = projection.layout();
    const std::optional<Real> phi = latitude_in(layout, point.lat);
    if (!phi || !is_finite(point.lon)) {
        return std::nullopt;
    }
    if (layout.lobes.empty()) {
        return 0;
    }
    const auto found = find_lobe(layout.lobes, longitude_in(layout, point.lon), *phi);
    return found ? std::optional(found->index) : std::nullopt;
}

}  // namespace cartaudit::reference
