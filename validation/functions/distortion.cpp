// Regions, and distortion over them. Both sides are given the same pieces, nodes and pairs.
#include <fmt/core.h>

#include <cmath>
#include <memory>
#include <type_traits>
#include <vector>

#include "cartaudit/reference/distortion/finite_distance.hpp"
#include "cartaudit/reference/distortion/measures.hpp"
#include "evaluation/call.hpp"
#include "evaluation/memo.hpp"
#include "functions/table.hpp"
#include "regions/region.hpp"
#include "support/error.hpp"
#include "support/limits.hpp"

namespace cartaudit {
namespace {

using reference::Real;
using std::sin, std::sqrt;

template <class Side>
using Piece = std::conditional_t<Side::is_reference, reference::Trapezoid, impl::Trapezoid>;
template <class Side>
using MeasureOf = std::conditional_t<Side::is_reference, reference::Measure, impl::Measure>;
using Nodes = std::shared_ptr<const std::vector<impl::GeoPoint>>;
using Pairs = std::shared_ptr<const impl::DistanceSample>;

template <class Side>
struct RegionValue {
    std::string name;  ///< The same on both sides, and at any precision.
    Region region;
    std::optional<Piece<Side>> box;  ///< A box, to the working precision.
};

struct PairsValue {
    std::string name;
    Pairs pairs;
};

template <class Side, class Make>
RegionValue<Side> remembered_region(const Call<Side>& /*call*/, const std::string& name,
                                    Make make) {
    static Memo<Region> regions(32);
    return {name, regions.get(name, make)};
}

template <class Side>
Piece<Side> rectangle(const typename Side::Number& west, const typename Side::Number& east,
                      const typename Side::Number& south, const typename Side::Number& north) {
    return {south, north, west, east, west, east};
}

template <class Side>
typename Side::Number own_angle(double degrees) {
    if constexpr (Side::is_reference) {
        return Side::from({.decimal = Exact::from(degrees).decimal, .degrees = true});
    } else {
        return degrees;
    }
}

template <class Side>
RegionValue<Side> box(const Call<Side>& c) {
    const typename Side::Number east =
        c.angle(1) + own_angle<Side>(c.degrees(1) < c.degrees(0) ? 360 : 0);
    const Piece<Side> piece = rectangle<Side>(c.angle(0), east, c.latitude(2), c.latitude(3));
    return {fmt::format("box {} {} {} {}", c.degrees(0), c.degrees(1), c.degrees(2), c.degrees(3)),
            Region::box(c.degrees(0), c.degrees(1), c.degrees(2), c.degrees(3)), piece};
}

template <class Side>
Nodes grid(const Call<Side>& c) {
    static Memo<Nodes> grids(32);
    const auto& [name, region, piece] = *c.template find<RegionValue<Side>>(0);
    // Rounding the step keeps the nodes the same on both sides, whatever radians did to it.
    const double step = std::round(c.degrees(1) * 1e12) / 1e12;
    const double offset = std::round(c.degrees(2) * 1e12) / 1e12;
    return grids.get(fmt::format("{} {} {}", name, step, offset), [&, &inside = region] {
        return std::make_shared<const std::vector<impl::GeoPoint>>(
            grid_nodes(inside, step, offset));
    });
}

Pairs remembered_pairs(const std::string& name,
                       const std::function<std::vector<impl::PointPair>()>& draw) {
    static Memo<Pairs> samples(16);
    return samples.get(name, [&] { return std::make_shared<const impl::DistanceSample>(draw()); });
}

template <class Side>
PairsValue pairs(const Call<Side>& c) {
    const RegionValue<Side>& value = *c.template find<RegionValue<Side>>(0);
    const auto count = static_cast<std::size_t>(c.whole(1, 2, limits::pairs));
    const double longest = std::round(c.degrees(2) * 1e12) / 1e12;
    const auto seed = static_cast<std::uint64_t>(c.whole(3, 0, 1'000'000'000));
    const std::string name = fmt::format("{} {} {} {}", value.name, count, longest, seed);
    return {name, remembered_pairs(
                      name, [&] { return sample_pairs(value.region, count, longest, seed); })};
}

/// The second argument, a region or a latitude limit, in pieces.
template <class Side>
std::vector<Piece<Side>> pieces(Call<Side>& c) {
    const auto* value = c.template find<RegionValue<Side>>(1);
    if (value == nullptr) {
        const typename Side::Number& centre = c.projection(0).layout().lon_0;
        const typename Side::Number half_turn = own_angle<Side>(180);
        return {
            rectangle<Side>(centre - half_turn, centre + half_turn, -c.latitude(1), c.latitude(1))};
    }
    if (value->box) {
        return {*value->box};
    }
    c.least_error = 1e-15;  // A polygon is cut into pieces in double.
    std::vector<Piece<Side>> all;
    for (const impl::Trapezoid& t : value->region.trapezoids()) {
        all.push_back({own_angle<Side>(t.south), own_angle<Side>(t.north),
                       own_angle<Side>(t.south_west), own_angle<Side>(t.south_east),
                       own_angle<Side>(t.north_west), own_angle<Side>(t.north_east)});
    }
    return all;
}

/// Calls `measure` with the digits that the reference's integrals also take.
template <class Side, class Integral>
typename Side::Number with_digits(const Call<Side>& c, Integral measure) {
    if constexpr (Side::is_reference) {
        return measure(c.run().integral_digits);
    } else {
        return measure();
    }
}

template <class Side>
typename Side::Number mean(Call<Side>& c, impl::Measure which) {
    const auto measure = static_cast<MeasureOf<Side>>(which);
    c.terms = 1e-6;
    if (const auto* nodes = c.template find<Nodes>(1)) {
        std::vector<typename Side::GeoPoint> points;
        for (const impl::GeoPoint& node : **nodes) {
            points.push_back({own_angle<Side>(node.lon), own_angle<Side>(node.lat)});
        }
        return grid_distortion(c.projection(0), measure, points);
    }
    const std::vector<Piece<Side>> region = pieces(c);
    return with_digits(c, [&](auto... digits) {
        return mean_distortion(c.projection(0), measure, region, digits...);
    });
}

/// On the unit sphere: the integral of a width that is linear in φ, times cos φ.
template <class Side>
typename Side::Number area(const std::vector<Piece<Side>>& region) {
    using Number = typename Side::Number;
    using std::cos;
    Number total = 0;
    for (const Piece<Side>& piece : region) {
        const Number middle = Side::from_own_angle(piece.north + piece.south) / 2;
        const Number half = Side::from_own_angle(piece.north - piece.south) / 2;
        const Number below = Side::from_own_angle(piece.south_east - piece.south_west);
        const Number above = Side::from_own_angle(piece.north_east - piece.north_west);
        if (half > 0) {
            total += (above + below) * cos(middle) * sin(half) -
                     (above - below) * sin(middle) * (sin(half) / half - cos(half));
        }
    }
    return total;
}

template <class Side>
bool is_latitude_limit(const Call<Side>& c) {
    const bool is_number =
        c.template find<RegionValue<Side>>(1) == nullptr && c.template find<Nodes>(1) == nullptr;
    if (is_number && c[1] <= 0) {
        throw NoValue("the latitude limit must be above 0, such as 85deg");
    }
    return is_number;
}

template <class Side>
typename Side::Number deakin_z(Call<Side>& c) {
    if (is_latitude_limit(c)) {
        return with_digits(
            c, [&](auto... digits) { return airy_z(c.projection(0), c.latitude(1), digits...); });
    }
    return mean(c, impl::Measure::airy) * area<Side>(pieces(c));
}

template <class Side>
typename Side::Number gyorffy_ek(Call<Side>& c) {
    if (is_latitude_limit(c)) {
        return with_digits(c, [&](auto... digits) {
            return airy_kavrayskiy(c.projection(0), c.latitude(1), digits...);
        });
    }
    return sqrt(mean(c, impl::Measure::airy_kavrayskiy));
}

template <class Side>
bool keeps_edge_crossings(const Call<Side>& c) {
    if (c.text(2) != "kept" && c.text(2) != "left-out") {
        throw InputError(
            fmt::format(R"(pairs across the map's edge are "left-out" or "kept", not {})",
                        in_quotes(c.text(2))));
    }
    return c.text(2) == "kept";
}

impl::Estimate distance_scale(const Call<ImplSide>& c) {
    using Edge = impl::EdgeCrossings;
    return finite_distance_scale(c.projection(0), *c.find<PairsValue>(1)->pairs,
                                 keeps_edge_crossings(c) ? Edge::kept : Edge::left_out);
}

reference::Estimate distance_scale(const Call<ReferenceSide>& c) {
    using Edge = reference::EdgeCrossings;
    using Sample = std::shared_ptr<const reference::DistanceSample>;
    static Memo<Sample> samples(2);
    static Memo<reference::Estimate> estimates(256);
    const Edge edge = keeps_edge_crossings(c) ? Edge::kept : Edge::left_out;
    const PairsValue& drawn = *c.find<PairsValue>(1);
    const std::string sample_key = fmt::format("{} {}", drawn.name, reference::Precision::digits());
    return estimates.get(sample_key + c.text(2) + c.key(0), [&] {
        const Sample sample = samples.get(sample_key, [&] {
            const auto point = [](const impl::GeoPoint& p) -> reference::GeoPoint {
                return {reference::radians(Real(p.lon)), reference::radians(Real(p.lat))};
            };
            std::vector<reference::PointPair> converted;
            converted.reserve(drawn.pairs->pairs().size());
            for (const impl::PointPair& pair : drawn.pairs->pairs()) {
                converted.push_back({point(pair.from), point(pair.to)});
            }
            return std::make_shared<const reference::DistanceSample>(converted);
        });
        return finite_distance_scale(c.projection(0), *sample, edge);
    });
}

void add_regions(FunctionTable& t) {
    t.twin = "";
    t.add("box(west, east, south, north)", "A box of longitude and latitude", [](auto& c) {
         return box(c);
     }).result = Type::region;
    t.add("land(scale = '110m')", "The land without Antarctica, at 110m or 50m", [](auto& c) {
         return remembered_region(c, "land " + c.text(0), [&] { return Region::land(c.text(0)); });
     }).result = Type::region;
    t.add("geojson(file)", "The polygons of a GeoJSON file", [](auto& c) {
         return remembered_region(c, "file " + c.text(0),
                                  [&] { return Region::from_geojson(c.text(0)); });
     }).result = Type::region;
    t.add("grid(G, step = 2.5deg, offset = 0)", "The nodes of a grid that lie in a region",
          [](auto& c) { return grid(c); })
        .result = Type::grid;
    t.add("pairs(G, count = 50000, longest = 30deg, seed = 1)",
          "Seeded pairs of points in a region", [](auto& c) { return pairs(c); })
        .result = Type::pairs;
}

}  // namespace

void add_distortion(FunctionTable& t) {
    add_regions(t);
    const std::size_t first_measure = t.functions.size();

    t.twin = "distortion/measures";
    t.add("airy_z(P, extent)", "Deakin's Z, over a quadrant up to a latitude or over a region",
          [](auto& c) { return deakin_z(c); });
    t.add("airy_kavrayskiy(P, over)", "Györffy's E_K, within a latitude limit, a region or a grid",
          [](auto& c) { return gyorffy_ek(c); });
    t.add("airy_kavrayskiy_simpson(P, lat_max, step = 1deg)", "E_K by Simpson's rule", [](auto& c) {
        return airy_kavrayskiy_simpson(c.projection(0), c.latitude(1), c.angle(2));
    });
    t.add("jordan_kavrayskiy(P, over)",
          "The root of the mean of ln² of the scale, in all directions",
          [](auto& c) { return sqrt(mean(c, impl::Measure::jordan_kavrayskiy)); });
    t.add("mean_angular_distortion(P, over)", "The mean of 2 asin((a - b)/(a + b))", [](auto& c) {
        const auto angle = c.radians(mean(c, impl::Measure::angular));
        c.terms = 0.01;
        return angle;
    });

    t.twin = "distortion/finite_distance";
    t.add("finite_distortion(P, S, edge = 'left-out')", "Canters and Crols's K_s - 1", [](auto& c) {
        c.terms = 1;
        return distance_scale(c).mean - 1;
    });
    t.add("finite_distortion_error(P, S, edge = 'left-out')",
          "The standard error of finite_distortion",
          [](auto& c) { return distance_scale(c).standard_error; });

    for (std::size_t i = first_measure; i < t.functions.size(); ++i) {
        t.functions[i].costly = true;
    }
}

}  // namespace cartaudit
