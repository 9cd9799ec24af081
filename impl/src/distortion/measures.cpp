// A region is cut into pieces on which the map is analytic. Each piece is integrated along its
// parallels and then across them, adaptively in both directions.
#include "cartaudit/impl/distortion/measures.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>
#include <functional>
#include <numbers>
#include <vector>

#include "cartaudit/impl/quadrature.hpp"
#include "distortion/in_parallel.hpp"
#include "distortion/local_measures.hpp"
#include "distortion/pieces.hpp"
#include "quadrature/adaptive.hpp"
#include "quadrature/sum.hpp"

namespace cartaudit::impl {
namespace {

constexpr double aimed_error = 1e-13;
constexpr double accepted_error = 5e-13;
constexpr std::size_t max_points_in_piece = 20'000'000;
/// Parallels that are rough all along show a formula that cancels, which no refinement mends.
constexpr std::size_t max_rough_parallels = 64;
constexpr double one_degree = std::numbers::pi / 180;

[[noreturn]] void give_up() {
    throw NotConverged("the distortion integral does not converge: it may be infinite there");
}

/// The refinement for a range of `extent` degrees: few nodes serve a short one.
Refinement refinement_for(double extent) {
    static const GaussRule small(7);
    static const GaussRule medium(13);
    static const GaussRule large(GaussRule::max_size);
    return {.rule = extent <= 1.5  ? &small
                    : extent <= 12 ? &medium
                                   : &large,
            .tolerance = aimed_error,
            .max_panels = 250,
            .extrapolate = true};
}

/// Integrals in square degrees, weighted by the area element.
struct Totals {
    double distortion = 0;
    double uncertainty = 0;
    double area = 0;
};

class PieceIntegrator {
public:
    PieceIntegrator(const Projection& projection, Measure measure, double e2,
                    const Trapezoid& shape)
        : projection_(projection), measure_(measure), e2_(e2), shape_(shape) {}

    /// If `threaded`, the parallels are shared among threads.
    Totals integrate(bool threaded) {
        // A slanting side carries the piece through longitude as well as latitude.
        const double extent =
            std::max({shape_.north - shape_.south, std::abs(shape_.north_west - shape_.south_west),
                      std::abs(shape_.north_east - shape_.south_east)});
        const auto width = [&](double lat) {
            return Sample{east_at(shape_, lat) - west_at(shape_, lat)};
        };
        const double area = across_parallels(refinement_for(2 * extent), width, false).value;

        // Formulas have powers of |φ| at the equator, and powers and logarithms at the poles.
        const bool singular_south = shape_.south == 0 || shape_.south == -90;
        const bool singular_north = shape_.north == 0 || shape_.north == 90;
        Refinement how = refinement_for(singular_south || singular_north ? 90 : extent);
        how.singular_from = singular_south;
        how.singular_to = singular_north;
        const Quadrature sum = across_parallels(
            how, [&](double lat) { return along_parallel(lat); }, threaded);
        return {sum.value, sum.error + sum.noise, area};
    }

private:
    template <class Row>
    Quadrature across_parallels(const Refinement& how, const Row& row, bool threaded) {
        const auto rows = [&](std::span<const double> lats, std::span<Sample> out) {
            if (points_used_ > max_points_in_piece || rough_parallels_ > max_rough_parallels) {
                give_up();
            }
            const auto sample_row = [&](std::size_t i) {
                const double weight = area_element(lats[i], e2_);
                const Sample sample = row(lats[i]);
                out[i] = {weight * sample.value, weight * sample.noise};
            };
            if (threaded) {
                return in_parallel(lats.size(), sample_row);
            }
            for (std::size_t i = 0; i < lats.size(); ++i) {
                sample_row(i);
            }
        };
        return refine(rows, shape_.south, shape_.north, how);
    }

    Sample along_parallel(double lat) {
        const double west = west_at(shape_, lat);
        const double east = east_at(shape_, lat);
        if (!(west < east)) {
            return {};
        }
        // Adding and subtracting lon_0 must not round a node across a seam.
        const double margin = std::min(5e-13, (east - west) / 4);
        const double lon_0 = projection_.layout().lon_0;
        std::size_t points_used = 0;
        const auto row = [&](std::span<const double> lons, std::span<Sample> out) {
            points_used += lons.size();
            std::array<GeoPoint, max_batch> points;
            for (std::size_t i = 0; i < lons.size(); ++i) {
                points[i] = {lon_0 + std::min(std::max(lons[i], west + margin), east - margin),
                             lat};
            }
            sample_distortion(projection_, measure_, std::span(points).first(lons.size()), out);
        };
        const Quadrature sum = refine(std::cref(row), west, east, refinement_for(east - west));
        points_used_ += points_used;
        rough_parallels_ += sum.error > 100 * accepted_error * sum.magnitude ? 1 : 0;
        return {sum.value, sum.error + sum.noise};
    }

    const Projection& projection_;
    Measure measure_;
    double e2_;
    Trapezoid shape_;
    std::atomic<std::size_t> points_used_ = 0;
    std::atomic<std::size_t> rough_parallels_ = 0;
};

Totals integrate_pieces(const Projection& projection, Measure measure, double e2,
                        const std::vector<Piece>& pieces) {
    const bool few = pieces.size() <= 8;
    std::vector<Totals> parts(pieces.size());
    in_parallel(pieces.size(), [&](std::size_t i) {
        parts[i] = PieceIntegrator(projection, measure, e2, pieces[i].shape).integrate(few);
    });
    Sum distortion;
    Sum area;
    double uncertainty = 0;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        distortion += pieces[i].copies * parts[i].distortion;
        area += pieces[i].copies * parts[i].area;
        uncertainty += pieces[i].copies * parts[i].uncertainty;
    }
    const Totals totals{distortion.total(), uncertainty, area.total()};
    if (!(totals.area > 0)) {
        throw std::invalid_argument("the region has no area");
    }
    const double rounding = rounding_noise(measure, totals.distortion / totals.area) * totals.area;
    if (!(uncertainty <= accepted_error * totals.distortion + 2 * rounding)) {
        give_up();
    }
    return totals;
}

void check_latitude_limit(double lat_max) {
    if (!(lat_max > 0 && lat_max <= 90)) {
        throw std::invalid_argument("the latitude limit must be above 0° and at most 90°");
    }
}

/// The sum of `weights` times `measure` at `nodes`.
double weighted_sum(const Projection& projection, Measure measure, std::span<const GeoPoint> nodes,
                    std::span<const double> weights) {
    constexpr std::size_t chunk = 1000;
    std::vector<Sample> samples(nodes.size());
    in_parallel((nodes.size() + chunk - 1) / chunk, [&](std::size_t i) {
        const std::size_t count = std::min(chunk, nodes.size() - i * chunk);
        sample_distortion(projection, measure, nodes.subspan(i * chunk, count),
                          std::span(samples).subspan(i * chunk, count));
    });
    Sum sum;
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        sum += weights[i] * samples[i].value;
    }
    return sum.total();
}

struct SimpsonNode {
    double at = 0;
    double weight = 0;
};

/// Simpson's rule on ±`limit`; if `folded`, the nodes below 0 are left to their mirror images.
std::vector<SimpsonNode> simpson_nodes(double limit, double step, bool folded) {
    const double steps = limit / step;
    if (!(steps >= 0.5 && steps <= 18'000) || std::abs(steps - std::round(steps)) > 1e-9) {
        throw std::invalid_argument(
            "Simpson's rule needs a step of 0.01° or more that divides 180° and the latitude "
            "limit");
    }
    const auto half = static_cast<int>(std::lround(steps));
    std::vector<SimpsonNode> nodes;
    for (int i = folded ? 0 : -half; i <= half; ++i) {
        const bool at_end = std::abs(i) == half;
        const double weight = at_end ? 1 : (i + half) % 2 == 1 ? 4 : 2;
        nodes.push_back({at_end ? std::copysign(limit, i) : limit * i / half,
                         (folded && i > 0 ? 2 : 1) * weight * limit / (3 * half)});
    }
    return nodes;
}

}  // namespace

double mean_distortion(const Projection& projection, Measure measure,
                       std::span<const Trapezoid> region) {
    const Layout& layout = projection.layout();
    const Totals totals = integrate_pieces(projection, measure, layout.surface.e2,
                                           cut_into_pieces(region, layout.lon_0, layout));
    return totals.distortion / totals.area;
}

double grid_distortion(const Projection& projection, Measure measure,
                       std::span<const GeoPoint> nodes) {
    std::vector<double> weights;
    weights.reserve(nodes.size());
    Sum area;
    for (const GeoPoint& node : nodes) {
        weights.push_back(area_element(node.lat, projection.layout().surface.e2));
        area += weights.back();
    }
    if (!(area.total() > 0)) {
        throw std::invalid_argument("the grid has no node off the poles");
    }
    return weighted_sum(projection, measure, nodes, weights) / area.total();
}

double airy_z(const Projection& projection, double lat_max) {
    check_latitude_limit(lat_max);
    const std::array quadrant{Trapezoid{0, lat_max, 0, 180, 0, 180}};
    const Layout& layout = projection.layout();
    const Totals totals = integrate_pieces(projection, Measure::airy, layout.surface.e2,
                                           cut_into_pieces(quadrant, 0, layout));
    return totals.distortion / totals.area * (180 * one_degree) * std::sin(lat_max * one_degree);
}

double airy_kavrayskiy(const Projection& projection, double lat_max) {
    check_latitude_limit(lat_max);
    const Layout& layout = projection.layout();
    const std::array band{Trapezoid{-lat_max, lat_max, -180, 180, -180, 180}};
    const Totals totals = integrate_pieces(projection, Measure::airy_kavrayskiy, layout.surface.e2,
                                           cut_into_pieces(band, 0, layout));
    return std::sqrt(totals.distortion / totals.area);
}

double airy_kavrayskiy_simpson(const Projection& projection, double lat_max, double step) {
    check_latitude_limit(lat_max);
    const Layout& layout = projection.layout();
    const std::vector<SimpsonNode> columns = simpson_nodes(180, step, layout.symmetric);
    const std::vector<SimpsonNode> rows = simpson_nodes(lat_max, step, layout.symmetric);

    std::vector<double> row_sums(rows.size());
    in_parallel(rows.size(), [&](std::size_t i) {
        const double row_weight = rows[i].weight * area_element(rows[i].at, layout.surface.e2);
        if (row_weight == 0) {
            return;
        }
        std::vector<GeoPoint> nodes;
        std::vector<double> weights;
        for (const SimpsonNode& column : columns) {
            nodes.push_back({from_central_meridian(column.at, layout.lon_0), rows[i].at});
            weights.push_back(column.weight);
        }
        row_sums[i] =
            row_weight * weighted_sum(projection, Measure::airy_kavrayskiy, nodes, weights);
    });
    Sum sum;
    for (const double row_sum : row_sums) {
        sum += row_sum;
    }

    // As in the paper, the divisor is the band's true area, not the rule's estimate of it.
    const auto element = [&](double lat) { return area_element(lat, layout.surface.e2); };
    return std::sqrt(sum.total() / (720 * integrate(element, 0, lat_max).value));
}

}  // namespace cartaudit::impl
