#include "distortion/cubature.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

#include "distortion/row.hpp"
#include "numerics/adaptive.hpp"
#include "numerics/sums.hpp"

namespace cartaudit::reference {
namespace {

/// The integral over one cell, in coordinates v (northwards) and t (from 0 to 1, eastwards).
///
/// Distortion is singular at the poles. Where a cell comes near one without touching it, v is the
/// isometric latitude, which moves the pole to infinity; elsewhere v is φ.
class CellIntegral {
public:
    CellIntegral(const Cell& cell, const Projection& projection, Measure measure, bool threaded)
        : cell_(cell), projection_(projection), measure_(measure), threaded_(threaded) {
        const Real to_pole = half_pi() - std::max(abs(cell.south), abs(cell.north));
        isometric_ = to_pole > 0 && to_pole < cell.north - cell.south;
        const auto v_of = [&](const Real& phi) { return isometric_ ? asinh(tan(phi)) : phi; };
        const auto end_at = [](const Real& phi) {
            return is_pole(phi) ? End::singular : End::suspect;
        };
        span_ = {v_of(cell.south), v_of(cell.north), end_at(cell.south), end_at(cell.north)};
    }

    /// `estimate` is the integral's rough size.
    Real to(const Goal& goal, const Real& estimate) {
        std::optional<Real> value;
        try {
            value = by_guessed_rules(goal, estimate);
        } catch (const std::domain_error&) {
            // Its nodes include the corners, where an antipode may lie. A fold will show again.
            value.reset();
        }
        for (unsigned margin = 0; !value && !kinked_ && margin <= 3; margin += 3) {
            value = by_product_rules(goal, margin);
        }
        return value ? *value : row_by_row(goal);
    }

private:
    /// The integrand along one parallel.
    struct Line {
        Row row;
        Real west;
        Real width;
        Real weight;
        std::atomic<std::size_t>* calls;

        Real operator()(const Real& t) const {
            constexpr std::size_t most_calls = 1'000'000;
            if (calls->fetch_add(1, std::memory_order_relaxed) > most_calls) {
                throw NotConverged("an integral over a region did not settle");
            }
            Real lambda = t * width;
            lambda += west;
            return std::move(row(lambda) *= weight);
        }
    };

    Line line_at(const Real& v) {
        const Real phi = isometric_ ? atan(sinh(v)) : v;
        Line line{
            {projection_, measure_, phi}, cell_.west_at(phi), cell_.width_at(phi), 0, &calls_};
        line.weight = line.width * line.row.area_element() * (isometric_ ? line.row.cos_phi() : 1);
        return line;
    }

    Real product(const Rule& northwards, const Rule& eastwards) {
        const auto row_sum = [&](std::size_t i) {
            const Line line = line_at(northwards[i].x);
            Real sum;
            for (const Node& node : eastwards) {
                sum += line(node.x) *= node.weight;
            }
            return sum * northwards[i].weight;
        };
        return ordered_sum(northwards.size(), row_sum, threaded_);
    }

    /// A coastline makes thousands of small cells, for which a search for rules would cost more
    /// than the sums. There the error of n nodes is about (size/4d)^2n, where d is the distance to
    /// a singularity: guess that it is the pole, and let a finer rule judge.
    std::optional<Real> by_guessed_rules(const Goal& goal, const Real& estimate) {
        const double to_pole = to_double(half_pi() - std::max(abs(cell_.south), abs(cell_.north)));
        const double slant = to_double(std::max(abs(cell_.north_west - cell_.south_west),
                                                abs(cell_.north_east - cell_.south_east)));
        const double tall = to_double(cell_.north - cell_.south) / std::min(to_pole, 1.0) + slant;
        const double wide =
            to_double(std::max(cell_.width_at(cell_.south), cell_.width_at(cell_.north)));
        if (!(tall < 0.5 && wide < 1.5)) {
            return std::nullopt;
        }
        const double gain = std::max(to_double(log(estimate / goal.tolerance(estimate))), 0.0);
        for (const double caution : {1.0, 1.4}) {
            const auto rule = [&](const Interval& side, double size, std::size_t more) {
                const double nodes = 2 + caution * gain / (2 * std::log(4 / size));
                return lobatto_between(side.from, side.to,
                                       static_cast<std::size_t>(std::max(nodes, 3.0)) + more,
                                       goal.digits);
            };
            Real fine = product(rule(span_, tall, 1), rule({0, 1}, wide, 1));
            if (abs(fine - product(rule(span_, tall, 0), rule({0, 1}, wide, 0))) <=
                goal.tolerance(fine)) {
                return fine;
            }
        }
        return std::nullopt;
    }

    /// Finds rules that suit a few lines across the cell in each direction. Their products serve
    /// for the whole cell, if the finer one confirms the coarser.
    std::optional<Real> by_product_rules(const Goal& goal, unsigned margin) {
        const Real height = span_.to - span_.from;
        const std::array probes{0.06, 0.97};
        const auto across = [&](const Real& v) {
            const Line line = line_at(v);
            Real sum;
            for (const double t : probes) {
                sum += line(t);
            }
            return sum;
        };
        std::vector<Line> lines;
        for (const double share : {0.06, 0.6, 0.97}) {
            lines.push_back(line_at(span_.from + height * (cell_.south < 0 ? 1 - share : share)));
        }
        const auto along = [&](const Real& t) {
            Real sum;
            for (const Line& line : lines) {
                sum += line(t);
            }
            return sum;
        };
        const unsigned digits = goal.digits + margin;
        const Quadrature north = adapt(across, span_, {digits, goal.floor / 2}, threaded_);
        const Quadrature east = adapt(along, {0, 1}, {digits, goal.floor / height / 2}, threaded_);
        kinked_ = !north.breaks.empty() || !east.breaks.empty();
        // A kink at a slant shows in both directions, and no product rule can follow it.
        if ((!north.breaks.empty() && east.breaks.size() > 1) ||
            north.fine.size() * east.fine.size() > 100'000) {
            return std::nullopt;
        }
        Real fine = product(north.fine, east.fine);
        const Real gap = abs(fine - product(north.coarse, east.coarse));
        return gap <= 2 * goal.tolerance(fine) ? std::optional(std::move(fine)) : std::nullopt;
    }

    /// Gives each row a rule of its own, for kinks that run across the cell at a slant.
    Real row_by_row(const Goal& goal) {
        // Where such a kink meets a side, the rows' integrals are not analytic.
        std::vector<Real> stops{span_.from, span_.to};
        bool singular = span_.left == End::singular || span_.right == End::singular;
        for (const double side : {0.0, 1.0}) {
            const Real t = abs(side - 64 * rounding_of(1));
            try {
                const auto along_side = [&](const Real& v) { return line_at(v)(t); };
                const std::vector<Real> breaks = adapt(along_side, span_, goal, threaded_).breaks;
                stops.insert(stops.end(), breaks.begin(), breaks.end());
            } catch (const NotConverged&) {
                singular = true;  // The side may still enclose a finite integral.
            } catch (const std::domain_error&) {
                singular = true;  // It may run through an antipode.
            }
        }
        std::ranges::sort(stops);
        Real sum;
        for (std::size_t i = 0; i + 1 < stops.size(); ++i) {
            const End end = singular ? End::singular : End::suspect;
            const Interval part{stops[i], stops[i + 1], end, end};
            // The tanh-sinh rule weights a row by its distance from the end, so the hardest rows
            // need the fewest digits.
            const auto row = [&](const Real& v) {
                const Real to_end =
                    singular ? std::min(v - part.from, part.to - v) : part.to - part.from;
                return adapt(line_at(v), {0, 1}, {goal.digits + 1, goal.floor / to_end / 8})
                    .integral.value;
            };
            if (part.to - part.from > goal.tolerance(0) / 16) {
                sum += adapt(row, part, goal, threaded_).integral.value;
            }
        }
        return sum;
    }

    const Cell& cell_;
    const Projection& projection_;
    Measure measure_;
    bool threaded_;
    bool isometric_ = false;
    bool kinked_ = false;
    Interval span_;
    std::atomic<std::size_t> calls_ = 0;
};

/// Threads share out the cells if there are many, and otherwise the rows of each.
bool many(std::span<const Cell> cells) {
    return cells.size() > 12;
}

}  // namespace

Real area_of(std::span<const Cell> cells, const Ellipsoid& surface, unsigned digits) {
    const auto area = [&](std::size_t i) {
        const Cell& cell = cells[i];
        const auto strip = [&](const Real& phi) {
            const Radii radii = radii_at(Latitude::at(phi), surface);
            return cell.width_at(phi) * radii.parallel * radii.meridian;
        };
        return cell.copies * adapt(strip, {cell.south, cell.north}, {digits + 1}).integral.value;
    };
    return ordered_sum(cells.size(), area, many(cells));
}

Real integral_over(std::span<const Cell> cells, const Projection& projection, Measure measure,
                   unsigned digits) {
    // A first look at one point of each cell spares small cells digits that the sum cannot show.
    const auto glance = [&](std::size_t i) {
        const Cell& cell = cells[i];
        const Real phi = cell.south + (cell.north - cell.south) * 0.47;
        const Real width = cell.width_at(phi);
        const Row row(projection, measure, phi);
        return (cell.north - cell.south) * width * row.area_element() *
               std::clamp<Real>(row(cell.west_at(phi) + width * 0.47), 1e-6, 1);
    };
    const std::vector<Real> sizes = tabulate(cells.size(), glance, many(cells));
    const Goal goal{digits,
                    std::accumulate(sizes.begin(), sizes.end(), Real(0)) / (2 * cells.size())};
    const auto integral = [&](std::size_t i) {
        CellIntegral cell(cells[i], projection, measure, !many(cells));
        return cells[i].copies * cell.to(goal, sizes[i]);
    };
    return ordered_sum(cells.size(), integral, many(cells));
}

}  // namespace cartaudit::reference
