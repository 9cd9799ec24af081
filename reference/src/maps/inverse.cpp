#include "maps/inverse.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "maps/domain.hpp"
#include "numerics/roots.hpp"

namespace cartaudit::reference {
namespace {

/// A point (λ, φ), and how far its image falls short of the target.
struct Trial {
    GeoPoint point;
    MapPoint miss;
    Real distance;
};

class Search {
public:
    Search(const Projection& projection, const MapPoint& target, const Lobe& domain)
        : projection_(projection),
          target_(target),
          domain_(domain),
          size_(projection.layout().surface.a + abs(target.x) + abs(target.y)) {}

    /// The trial at the point of the domain nearest to (λ, φ).
    [[nodiscard]] std::optional<Trial> at(const Real& lambda, const Real& phi) const {
        GeoPoint point{std::clamp(lambda, domain_.west, domain_.east),
                       std::clamp(phi, domain_.south, domain_.north)};
        const std::optional<MapPoint> image = projection_.forward(on_globe(point));
        if (!image) {
            return std::nullopt;
        }
        const MapPoint miss{target_.x - image->x, target_.y - image->y};
        return Trial{std::move(point), miss, length(miss.x, miss.y)};
    }

    [[nodiscard]] bool hits(const Trial& trial) const {
        return trial.distance <= outline_tolerance(size_);
    }

    /// The point of the parallel `end` nearest the central meridian, if the target is its image.
    [[nodiscard]] std::optional<GeoPoint> at_end(const Real& end) const {
        const std::optional<Trial> trial = at(0, end);
        if (!trial || hits(*trial)) {
            return trial ? std::optional(trial->point) : std::nullopt;
        }
        // A formula in sin φ sees the pole with half its digits. Where the map is flat enough to
        // crowd all those latitudes together, its value at the pole is no surer than their spread.
        const long half = working_bits() / 2;
        const std::optional<Trial> beside = at(0, end - scaled(end, 4 - half));
        if (!beside || !is_pole(end)) {
            return std::nullopt;
        }
        const Real spread = length(beside->miss.x - trial->miss.x, beside->miss.y - trial->miss.y);
        const bool flat = spread < scaled(size_, -half);
        return flat && trial->distance <= spread ? std::optional(trial->point) : std::nullopt;
    }

    [[nodiscard]] GeoPoint on_globe(const GeoPoint& point) const {
        return {point.lon + projection_.layout().lon_0, point.lat};
    }

    [[nodiscard]] std::optional<GeoPoint> from(Trial trial) const {
        int slow_rounds = 0;
        for (long round = 0; !hits(trial); ++round) {
            if (round > 100 + 4 * working_bits()) {
                throw NotConverged("the inverse of a projection did not converge");
            }
            std::optional<Trial> next = damped_step(trial);
            slow_rounds += next && next->distance > 0.97 * trial.distance ? 1 : 0;
            if (!next || slow_rounds > 8) {
                return stalled_on_noise(trial) ? std::optional(trial.point) : std::nullopt;
            }
            trial = std::move(*next);
        }
        return polished(std::move(trial));
    }

private:
    [[nodiscard]] std::optional<GeoPoint> newton_step(const Trial& trial) const {
        const std::optional<Jacobian> d = projection_.jacobian(on_globe(trial.point));
        if (!d) {
            return std::nullopt;
        }
        const auto& [dx, dy] = trial.miss;
        const Real determinant = d->x_lon * d->y_lat - d->x_lat * d->y_lon;
        GeoPoint step{(dx * d->y_lat - dy * d->x_lat) / determinant,
                      (dy * d->x_lon - dx * d->y_lon) / determinant};
        return is_finite(step.lon) && is_finite(step.lat) ? std::optional(step) : std::nullopt;
    }

    /// The longest share of Newton's step that comes closer, and from where one can go on.
    [[nodiscard]] std::optional<Trial> damped_step(const Trial& trial) const {
        const std::optional<GeoPoint> step = newton_step(trial);
        for (long halvings = 0; step && halvings < 24; ++halvings) {
            std::optional<Trial> next = at(trial.point.lon + scaled(step->lon, -halvings),
                                           trial.point.lat + scaled(step->lat, -halvings));
            if (next && next->distance < trial.distance &&
                (!is_pole(next->point.lat) || hits(*next) || newton_step(*next))) {
                return next;
            }
        }
        return std::nullopt;
    }

    /// A formula that cancels, or is very steep, cannot come within the tolerance.
    [[nodiscard]] bool stalled_on_noise(const Trial& trial) const {
        const std::optional<GeoPoint> step = newton_step(trial);
        if (!step || length(step->lon, step->lat) > scaled(1, -2 * working_bits() / 3)) {
            return false;
        }
        const Lobe& domain = domain_;
        return find_lobe({&domain, 1}, trial.point.lon + step->lon, trial.point.lat + step->lat)
            .has_value();
    }

    /// Further steps, from an axis if it is near, give a small coordinate digits of its own.
    [[nodiscard]] GeoPoint polished(Trial trial) const {
        const auto or_axis = [](const Real& angle) {
            return abs(angle) < 16 * outline_tolerance(1) ? Real(0) : angle;
        };
        for (int round = 0; round < 2; ++round) {
            const auto start = at(or_axis(trial.point.lon), or_axis(trial.point.lat));
            const auto step = start ? newton_step(*start) : std::nullopt;
            auto next =
                step ? at(start->point.lon + step->lon, start->point.lat + step->lat) : start;
            if (next && hits(*next)) {
                trial = std::move(*next);
            }
        }
        return trial.point;
    }

    const Projection& projection_;
    const MapPoint& target_;
    const Lobe& domain_;
    Real size_;
};

/// The nodes of a coarse grid, nearest to the target first. Poles and edges make poor starts.
std::vector<Trial> best_starts(const Search& search, const Lobe& domain, int columns) {
    std::vector<Trial> trials;
    for (const double v : {0.005, 0.04, 0.12, 0.24, 0.37, 0.49, 0.63, 0.76, 0.88, 0.96, 0.995}) {
        for (int column = 0; column < columns; ++column) {
            const double u = (column + 0.1) / (columns - 0.8);
            if (auto trial = search.at(domain.west + u * (domain.east - domain.west),
                                       domain.south + v * (domain.north - domain.south))) {
                trials.push_back(std::move(*trial));
            }
        }
    }
    std::ranges::stable_sort(trials, {}, &Trial::distance);
    trials.resize(std::min<std::size_t>(trials.size(), 12));
    return trials;
}

GeoPoint from_greenwich(const Layout& layout, const GeoPoint& point) {
    return {wrapped(point.lon + layout.lon_0), checked_latitude(point.lat)};
}

}  // namespace

Real outline_tolerance(const Real& size) {
    return 2 * rounding_of(size);
}

Lobe whole_globe() {
    return {-pi(), pi(), -half_pi(), half_pi()};
}

std::optional<GeoPoint> newton_inverse(const Projection& projection, const MapPoint& target,
                                       const GeoPoint& start, const Lobe& domain) {
    const Search search(projection, target, domain);
    const std::optional<Trial> trial = search.at(start.lon, start.lat);
    const std::optional<GeoPoint> found = trial ? search.from(*trial) : std::nullopt;
    return found ? std::optional(from_greenwich(projection.layout(), *found)) : std::nullopt;
}

std::optional<GeoPoint> Projection::inverse(const MapPoint& point) const {
    if (!is_finite(point.x) || !is_finite(point.y)) {
        return std::nullopt;
    }
    const std::vector<Lobe> domains =
        layout().lobes.empty() ? std::vector{whole_globe()} : layout().lobes;
    for (const Lobe& domain : domains) {
        const Search search(*this, point, domain);
        for (const Real& end : {domain.south, domain.north}) {
            if (const std::optional<GeoPoint> found = search.at_end(end)) {
                return from_greenwich(layout(), *found);
            }
        }
        for (Trial& start : best_starts(search, domain, domains.size() > 1 ? 6 : 14)) {
            if (const std::optional<GeoPoint> found = search.from(std::move(start))) {
                return from_greenwich(layout(), *found);
            }
        }
    }
    return std::nullopt;
}

std::optional<GeoPoint> pseudocylindrical_inverse(const Mapping& map, const MapPoint& target) {
    const Real x = abs(target.x);
    const Real y = abs(target.y);
    const Real slack = outline_tolerance(y);
    const std::optional<MapPoint> pole = map.forward({0, half_pi()});
    if (pole && y > pole->y + slack) {
        return std::nullopt;
    }
    const Function height = [&](const Dual& phi) {
        return map.parallel(Latitude::at(phi.value, Order::first))(Real(0)).y;
    };
    const auto latitude_at = [&](const Real& level) {
        const Real start = pole ? half_pi() * level / pole->y : atan(level);
        return *latitude_in(map.layout(), solve(height, level, {0, half_pi()}, start));
    };
    const auto edge_at = [&](const Real& phi) {
        const std::optional<MapPoint> edge = map.forward({pi(), phi});
        return edge ? edge->x : map.parallel(Latitude::at(phi))(pi()).x.value;
    };
    const Real phi = pole && y >= pole->y - slack ? half_pi() : latitude_at(y);
    if (!pole && !is_pole(phi)) {
        // The formulas may end short of the pole, and below y.
        const Dual reached = height(phi);
        const Real slope = or_zero(reached.lat);
        if (!coincide(reached.value, y, 4 * (y + (is_finite(slope) ? abs(slope) : y)))) {
            return std::nullopt;
        }
    }
    const Real edge = edge_at(phi);
    Real lambda = x == 0 ? Real(0) : pi();
    if (x < edge - outline_tolerance(edge)) {
        const Parallel parallel = map.parallel(Latitude::at(phi));
        const Function width = [&](const Dual& lon) { return parallel(lon).x; };
        lambda = x == 0 ? lambda : solve(width, x, {0, pi()}, pi() * x / edge);
    } else if (!(x <= edge + outline_tolerance(1 + edge))) {
        // Where the outline is nearly level, the rounding of y moves it a long way.
        if (!(x <= edge_at(latitude_at(y - 2 * slack)) + outline_tolerance(1 + edge))) {
            return std::nullopt;
        }
    }
    return GeoPoint{target.x < 0 ? -lambda : lambda, target.y < 0 ? -phi : phi};
}

}  // namespace cartaudit::reference
