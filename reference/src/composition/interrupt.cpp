// Interrupted maps: lobes side by side along the equator.
#include <algorithm>
#include <cstddef>
#include <memory>
#include <stdexcept>
#include <utility>
#include <vector>

#include "maps/domain.hpp"
#include "maps/inverse.hpp"

namespace cartaudit::reference {
namespace {

/// The length that two intervals share; negative if they lie apart.
Real overlap(const Real& low, const Real& high, const Real& other_low, const Real& other_high) {
    return std::min(high, other_high) - std::max(low, other_low);
}

Real shared_lon(const Lobe& p, const Lobe& q) {
    return overlap(p.west, p.east, q.west, q.east);
}

Real shared_lat(const Lobe& p, const Lobe& q) {
    return overlap(p.south, p.north, q.south, q.north);
}

void check_zones(const std::vector<Zone>& zones) {
    if (zones.empty()) {
        throw std::invalid_argument("an interrupted map needs a zone");
    }
    const Real slack = rounding_of(pi());
    for (std::size_t i = 0; i < zones.size(); ++i) {
        const auto& [lobe, lon_0, parent] = zones[i];
        if (!(parent && is_finite(lon_0) && lobe.west < lobe.east && lobe.south < lobe.north &&
              lobe.east - lobe.west <= 2 * (pi() + slack) &&
              std::max(lobe.north, -lobe.south) <= half_pi() + slack)) {
            throw std::invalid_argument("a zone must run from west to east and south to north");
        }
        for (std::size_t j = 0; j < i; ++j) {
            if (shared_lon(lobe, zones[j].lobe) > slack &&
                shared_lat(lobe, zones[j].lobe) > slack) {
                throw std::invalid_argument("the zones of an interrupted map overlap");
            }
        }
    }
}

Layout interrupted_layout(const std::vector<Zone>& zones) {
    Layout layout{.surface = zones.front().parent->layout().surface};
    const auto note = [](std::vector<Real>& seams, const Real& seam, const Real& edge) {
        const auto is_it = [&](const Real& known) { return coincide(known, seam, edge); };
        if (!is_it(edge) && !is_it(-edge) && std::ranges::none_of(seams, is_it)) {
            seams.insert(std::ranges::upper_bound(seams, seam), seam);
        }
    };
    for (const auto& [lobe, lon_0, parent] : zones) {
        layout.lobes.push_back(lobe);
        std::vector<Real> meridians{lobe.west, lobe.east, lon_0 - pi(), lon_0 + pi()};
        for (const Real& seam : parent->layout().lon_seams) {
            meridians.push_back(lon_0 + seam);
        }
        for (const Real& lambda : meridians) {
            if (lambda >= lobe.west && lambda <= lobe.east) {
                note(layout.lon_seams, wrapped(lambda), pi());
            }
        }
        std::vector<Real> parallels = parent->layout().lat_seams;
        parallels.insert(parallels.end(), {lobe.south, lobe.north});
        for (const Real& phi : parallels) {
            if (phi >= lobe.south && phi <= lobe.north) {
                note(layout.lat_seams, phi, half_pi());
            }
        }
    }
    return layout;
}

Real x_on_equator(const Zone& zone, const Real& lambda) {
    const std::optional<MapPoint> image = zone.parent->forward({lambda - zone.lon_0, 0});
    if (!image) {
        throw std::invalid_argument("a zone's projection has no image of the equator");
    }
    return image->x;
}

/// The x of each zone's own meridian. Zones are laid outwards from longitude 0, each against a
/// neighbour that it shares a cut with or, failing that, a stretch of a parallel.
std::vector<Real> offsets_of(const std::vector<Zone>& zones) {
    std::vector<std::pair<Real, std::size_t>> outwards;
    for (std::size_t i = 0; i < zones.size(); ++i) {
        outwards.emplace_back(std::clamp(Real(0), zones[i].lobe.west, zones[i].lobe.east), i);
    }
    std::ranges::stable_sort(outwards, {}, [](const auto& entry) { return abs(entry.first); });
    std::vector<Real> offsets(zones.size());
    std::vector<std::size_t> laid;
    for (const auto& [inner_edge, i] : outwards) {
        std::optional<std::size_t> neighbour;
        for (const std::size_t j : laid) {
            if (inner_edge != 0 && shared_lon(zones[i].lobe, zones[j].lobe) >= -rounding_of(pi()) &&
                (!neighbour || shared_lat(zones[i].lobe, zones[j].lobe) >
                                   shared_lat(zones[i].lobe, zones[*neighbour].lobe))) {
                neighbour = j;
            }
        }
        offsets[i] = neighbour ? offsets[*neighbour] + x_on_equator(zones[*neighbour], inner_edge) -
                                     x_on_equator(zones[i], inner_edge)
                               : -x_on_equator(zones[i], 0);
        laid.push_back(i);
    }
    return offsets;
}

class Interrupted final : public Mapping {
public:
    explicit Interrupted(std::vector<Zone> zones)
        : Mapping(interrupted_layout(zones)),
          zones_(std::move(zones)),
          offsets_(offsets_of(zones_)) {}

    [[nodiscard]] Parallel parallel(const Latitude& lat) const override {
        // A parallel is drawn in a zone only when a point falls there.
        return [this, lat, drawn = std::vector<Parallel>(zones_.size())](Dual lambda) mutable {
            const auto found = find_lobe(layout().lobes, lambda.value, lat.phi.value);
            if (!found) {
                return no_image();
            }
            const Zone& zone = zones_[found->index];
            Parallel& own = drawn[found->index];
            if (!own) {
                own = parallel_of(*zone.parent, lat);
            }
            if (found->turns != 0) {
                lambda.value += 2 * found->turns * pi();
            }
            lambda.value = coincide(lambda.value, zone.lon_0, zone.lon_0)
                               ? Real(0)
                               : longitude_in(zone.parent->layout(), lambda.value - zone.lon_0);
            Image image = own(lambda);
            image.x.value += offsets_[found->index];
            return image;
        };
    }

    [[nodiscard]] std::optional<GeoPoint> inverse(const MapPoint& point) const override {
        std::optional<GeoPoint> on_a_cut;
        for (std::size_t i = 0; i < zones_.size(); ++i) {
            const auto& [lobe, lon_0, parent] = zones_[i];
            const Real x =
                coincide(point.x, offsets_[i], point.x) ? Real(0) : point.x - offsets_[i];
            const std::optional<GeoPoint> own = parent->inverse({x, point.y});
            if (!own) {
                continue;
            }
            const Real lambda = coincide(own->lon, -lon_0, lon_0) ? Real(0) : own->lon + lon_0;
            if (find_lobe({&lobe, 1}, lambda, own->lat)) {
                return GeoPoint{wrapped(lambda), own->lat};
            }
            // Near a pole, rounding moves the longitude much further than the image.
            const GeoPoint edge{std::clamp(lambda, lobe.west, lobe.east),
                                std::clamp(own->lat, lobe.south, lobe.north)};
            const std::optional<MapPoint> image = parent->forward({edge.lon - lon_0, edge.lat});
            if (!on_a_cut && image &&
                length(image->x - x, image->y - point.y) *
                        std::min<Real>(1, abs(x) + abs(image->x)) <=
                    outline_tolerance(4) &&
                coincide(image->y, point.y, 16)) {
                on_a_cut = GeoPoint{wrapped(edge.lon), edge.lat};
            }
        }
        return on_a_cut;
    }

private:
    std::vector<Zone> zones_;
    std::vector<Real> offsets_;
};

}  // namespace

ProjectionPtr interrupt(std::vector<Zone> zones) {
    check_zones(zones);
    return std::make_shared<Interrupted>(std::move(zones));
}

}  // namespace cartaudit::reference
