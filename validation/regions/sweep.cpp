// The parallels through all vertices and crossings cut the plane into bands in which no edges
// cross. Counting windings along each band, from west to east, tells which gaps between edges are
// inside. So the union needs no clipping, and no vertex is moved.
#include "regions/sweep.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <tuple>
#include <utility>

#include "regions/box_index.hpp"
#include "regions/region_limits.hpp"
#include "support/error.hpp"

namespace cartaudit::regions {
namespace {

/// Gaps narrower than this many degrees (a micrometre) come from rounding, and count for nothing.
constexpr double hairline = 1e-11;
/// Overlaps narrower than this (0.1 mm) are not held against a ring.
constexpr double least_fault = 1e-9;

[[noreturn]] void refuse_as_too_intricate() {
    throw InputError("the outlines are too intricate to measure; simplify them");
}

[[noreturn]] void refuse_self_crossing(const Polygon& polygon, std::size_t ring,
                                       const impl::GeoPoint& at) {
    throw InputError(fmt::format(
        "{}: the ring crosses itself near [{:.9g}, {:.9g}]; put its positions in order, or split "
        "it there into two polygons",
        ring_name(polygon, ring), at.lon, at.lat));
}

Bounds edge_bounds(const Edge& edge) {
    return {std::min(edge.south.lon, edge.north.lon), std::max(edge.south.lon, edge.north.lon),
            edge.south.lat, edge.north.lat};
}

/// How the ends of one edge lie on both sides of the line of another.
struct Straddle {
    double share = 0;  ///< Of the edge, from its southern end to the line.
    double depth = 0;  ///< The distance from the line to the nearer end.
};

std::optional<Straddle> straddle(const Edge& edge, const Edge& line) {
    const double dx = line.north.lon - line.south.lon;
    const double dy = line.north.lat - line.south.lat;
    const auto side = [&](const impl::GeoPoint& p) {
        return dx * (p.lat - line.south.lat) - dy * (p.lon - line.south.lon);
    };
    const double a = side(edge.south);
    const double b = side(edge.north);
    if (a * b >= 0) {
        return std::nullopt;
    }
    return Straddle{a / (a - b), std::min(std::abs(a), std::abs(b)) / std::sqrt(dx * dx + dy * dy)};
}

/// The latitudes of all vertices and crossings, in order.
std::vector<double> band_limits(const std::vector<Edge>& edges,
                                const std::vector<Polygon>& polygons, Faults faults) {
    std::vector<Bounds> boxes;
    std::vector<double> lats;
    for (const Edge& edge : edges) {
        boxes.push_back(edge_bounds(edge));
        lats.insert(lats.end(), {edge.south.lat, edge.north.lat});
    }
    const BoxIndex index(boxes);
    std::size_t pairs = 0;
    for (std::size_t i = 0; i < edges.size(); ++i) {
        const Edge& edge = edges[i];
        index.for_each_meeting(boxes[i], [&](std::size_t j) {
            if (j <= i) {
                return;
            }
            const Edge& other = edges[j];
            ++pairs;
            const std::optional<Straddle> across = straddle(edge, other);
            const std::optional<Straddle> back = across ? straddle(other, edge) : std::nullopt;
            if (!back) {
                return;
            }
            const impl::GeoPoint at{
                edge.south.lon + (edge.north.lon - edge.south.lon) * across->share,
                edge.south.lat + (edge.north.lat - edge.south.lat) * across->share};
            if (faults == Faults::refuse && edge.polygon == other.polygon &&
                edge.ring == other.ring && edge.drawn && other.drawn &&
                std::min(across->depth, back->depth) > least_fault) {
                refuse_self_crossing(polygons[edge.polygon], edge.ring, at);
            }
            if (other.south.lat < at.lat && at.lat < other.north.lat) {
                lats.push_back(at.lat);
            }
        });
        if (pairs > limits::region_steps / 20 ||
            lats.size() > 2 * edges.size() + limits::region_pieces) {
            refuse_as_too_intricate();
        }
    }
    std::sort(lats.begin(), lats.end());
    lats.erase(std::unique(lats.begin(), lats.end()), lats.end());
    return lats;
}

/// Which rings and polygons hold a point that moves east along a band.
class Windings {
public:
    Windings(const std::vector<Polygon>& polygons, Faults faults)
        : polygons_(polygons), faults_(faults), states_(polygons.size()) {
        for (std::size_t p = 0; p < polygons.size(); ++p) {
            states_[p].rings.resize(polygons[p].rings.size());
        }
    }

    void cross(const Edge& edge) {
        PolygonState& state = states_[edge.polygon];
        int& winding = state.rings[edge.ring].winding;
        holding_ -= state.holds() ? 1 : 0;
        if (edge.ring > 0 && winding == 0) {
            ++state.holes;
        }
        winding += edge.direction;
        if (edge.ring > 0 && winding == 0) {
            --state.holes;
        }
        holding_ += state.holds() ? 1 : 0;
        if (faults_ == Faults::refuse) {
            unchecked_.push_back(&edge);
        }
    }

    [[nodiscard]] bool inside() const { return holding_ > 0; }

    /// A simple ring winds once round each point inside it, and always the same way. This finds the
    /// rings that cross themselves at a vertex, which no pair of edges shows.
    void check(const impl::GeoPoint& at) {
        for (const Edge* edge : unchecked_) {
            PolygonState& state = states_[edge->polygon];
            RingState& ring = state.rings[edge->ring];
            if (ring.sense == 0) {
                ring.sense = std::clamp(ring.winding, -1, 1);
            }
            if (ring.winding != 0 && ring.winding != ring.sense) {
                refuse_self_crossing(polygons_[edge->polygon], edge->ring, at);
            }
            if (state.holes > 0 && state.rings.front().winding == 0) {
                throw InputError(fmt::format(
                    "{}: a hole lies outside the outer ring near [{:.9g}, {:.9g}]; list the outer "
                    "ring first, and use a MultiPolygon for separate parts",
                    polygons_[edge->polygon].name, at.lon, at.lat));
            }
        }
        unchecked_.clear();
    }

private:
    struct RingState {
        int winding = 0;
        int sense = 0;
    };
    struct PolygonState {
        std::vector<RingState> rings;
        int holes = 0;
        [[nodiscard]] bool holds() const { return rings.front().winding != 0 && holes == 0; }
    };

    const std::vector<Polygon>& polygons_;
    Faults faults_;
    std::vector<PolygonState> states_;
    int holding_ = 0;
    std::vector<const Edge*> unchecked_;
};

class Sweep {
public:
    Sweep(const std::vector<Polygon>& polygons, Faults faults) : windings_(polygons, faults) {}

    void enter(const Edge& edge) {
        if (edge.south.lat < edge.north.lat) {
            active_.push_back({.edge = &edge});
        }
    }

    void add_band(double south, double north) {
        const double middle = (south + north) / 2;
        std::erase_if(active_, [&](const Active& a) { return a.edge->north.lat <= south; });
        steps_ += active_.size();
        if (steps_ > limits::region_steps || pieces_.size() > limits::region_pieces) {
            refuse_as_too_intricate();
        }
        for (Active& a : active_) {
            a.lon = a.edge->lon_at(middle);
        }
        restore_order();

        Active* west = nullptr;
        for (std::size_t i = 0; i < active_.size(); ++i) {
            Active& here = active_[i];
            windings_.cross(*here.edge);
            const double gap = i + 1 < active_.size() ? active_[i + 1].lon - here.lon : 360;
            if (gap < hairline) {
                continue;
            }
            if (gap > least_fault && north - south > least_fault) {
                windings_.check({here.lon, middle});
            }
            if (windings_.inside() == (west != nullptr)) {
                continue;
            }
            if (west != nullptr) {
                add_piece(*west, *here.edge, south, north);
            }
            west = windings_.inside() ? &here : nullptr;
        }
    }

    std::vector<impl::Trapezoid> take_pieces() { return std::move(pieces_); }

private:
    struct Active {
        const Edge* edge = nullptr;
        double lon = 0;
        /// The eastern side and the index of the last piece that had this edge on its west.
        const Edge* partner = nullptr;
        std::size_t piece = 0;
    };

    /// From one band to the next few edges are out of place: sort those, and merge them in.
    void restore_order() {
        const auto before = [](const Active& a, const Active& b) {
            return std::tie(a.lon, a.edge) < std::tie(b.lon, b.edge);
        };
        const auto unsorted = std::is_sorted_until(active_.begin(), active_.end(), before);
        std::sort(unsorted, active_.end(), before);
        std::inplace_merge(active_.begin(), unsorted, active_.end(), before);
    }

    /// A piece grows northwards for as long as the same two edges bound it.
    void add_piece(Active& west, const Edge& east, double south, double north) {
        if (west.partner != &east || pieces_[west.piece].north != south) {
            const double corner = west.edge->lon_at(south);
            west.partner = &east;
            west.piece = pieces_.size();
            pieces_.push_back({.south = south,
                               .south_west = corner,
                               .south_east = std::max(corner, east.lon_at(south))});
        }
        impl::Trapezoid& piece = pieces_[west.piece];
        piece.north = north;
        piece.north_west = west.edge->lon_at(north);
        piece.north_east = std::max(piece.north_west, east.lon_at(north));
    }

    Windings windings_;
    std::vector<Active> active_;
    std::vector<impl::Trapezoid> pieces_;
    std::size_t steps_ = 0;
};

}  // namespace

std::vector<impl::Trapezoid> sweep_into_trapezoids(const std::vector<Polygon>& polygons,
                                                   Faults faults) {
    std::vector<Edge> edges = flatten(polygons);
    std::stable_sort(edges.begin(), edges.end(),
                     [](const Edge& a, const Edge& b) { return a.south.lat < b.south.lat; });
    const std::vector<double> lats = band_limits(edges, polygons, faults);

    Sweep sweep(polygons, faults);
    auto next = edges.begin();
    for (std::size_t i = 1; i < lats.size(); ++i) {
        for (; next != edges.end() && next->south.lat < lats[i]; ++next) {
            sweep.enter(*next);
        }
        sweep.add_band(lats[i - 1], lats[i]);
    }
    return sweep.take_pieces();
}

}  // namespace cartaudit::regions
