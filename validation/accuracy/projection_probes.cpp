#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "accuracy/probe.hpp"
#include "accuracy/truth.hpp"
#include "catalogue/proj_number.hpp"

namespace cartaudit {
namespace {

using Inputs = std::vector<ProbeInput>;

constexpr double no_number = std::numeric_limits<double>::quiet_NaN();
constexpr double mismatch = std::numeric_limits<double>::infinity();
constexpr int about_a_radian = 57;  // Whole degrees, so that taking it away is exact.

template <class Point>
std::vector<Point> as_points(const Inputs& inputs) {
    std::vector<Point> points;
    points.reserve(inputs.size());
    for (const ProbeInput& input : inputs) {
        points.push_back({input[0], input[1]});
    }
    return points;
}

/// The size of what a map adds to x and y at the end: a false origin, and the shift of a lobe,
/// which is about the radius or less wherever x can cancel.
impl::MapPoint shift_of(const ProjString& projection, const impl::Layout& layout) {
    const auto size_of = [&](const char* name) {
        const auto given = projection.parameters.find(name);
        return given == projection.parameters.end()
                   ? 0
                   : std::abs(ProjNumber(given->second, false).to_double());
    };
    const bool shifts_lobes = projection.base->composite && !layout.lobes.empty();
    return {size_of("x_0") + (shifts_lobes ? layout.surface.a : 0), size_of("y_0")};
}

/// The largest error of `values`, which are NaN for no result. Each counts in ulp of its truth, or
/// of its floor if that is larger.
double largest_error(const std::vector<double>& values, const EstablishedValues& truth,
                     const std::vector<double>& floors = {}) {
    if (!truth) {
        return std::isnan(values.front()) ? 0 : mismatch;
    }
    double worst = 0;
    for (std::size_t i = 0; i < values.size(); ++i) {
        const double size = std::max(std::abs((*truth)[i].nearest), floors.empty() ? 0 : floors[i]);
        worst = std::max(worst, error_of(values[i], (*truth)[i]) / ulp(size));
    }
    return worst;
}

std::optional<ProbeError> unless_vacuous(const ProbeError& error, bool has_truth) {
    return has_truth || error.scalar > 0 || error.batch > 0 ? std::optional(error) : std::nullopt;
}

ProbeErrors forward_errors(const Twins& twins, const Inputs& inputs, impl::MapPoint shift) {
    const auto points = as_points<impl::GeoPoint>(inputs);
    const auto truths = true_forward(twins, points);
    std::vector<impl::MapPoint> batch(points.size());
    twins.impl->forward_batch(points, batch);
    ProbeErrors errors;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const auto scalar = twins.impl->forward(points[i]).value_or(impl::MapPoint{no_number});
        errors.push_back(
            unless_vacuous({largest_error({scalar.x, scalar.y}, truths[i], {shift.x, shift.y}),
                            largest_error({batch[i].x, batch[i].y}, truths[i], {shift.x, shift.y})},
                           truths[i].has_value()));
    }
    return errors;
}

/// The scalar and the batch inverse of each point.
std::vector<std::array<impl::GeoPoint, 2>> both_inverses(
    const impl::Projection& map, const std::vector<impl::MapPoint>& points) {
    std::vector<impl::GeoPoint> batch(points.size());
    map.inverse_batch(points, batch);
    std::vector<std::array<impl::GeoPoint, 2>> results;
    for (std::size_t i = 0; i < points.size(); ++i) {
        results.push_back({map.inverse(points[i]).value_or(impl::GeoPoint{no_number}), batch[i]});
    }
    return results;
}

ProbeErrors inverse_errors(const Twins& twins, const Inputs& inputs, impl::MapPoint shift) {
    const auto cases = inverse_cases(twins, as_points<impl::GeoPoint>(inputs), shift);
    std::vector<impl::MapPoint> points;
    points.reserve(cases.size());
    for (const auto& made : cases) {
        points.push_back(made ? made->input : impl::MapPoint{});
    }
    const auto results = both_inverses(*twins.impl, points);
    ProbeErrors errors(cases.size());
    for (std::size_t i = 0; i < cases.size(); ++i) {
        if (cases[i]) {
            const auto error = [&](const impl::GeoPoint& result) {
                const bool may_refuse = cases[i]->rounded_off_the_map;
                return may_refuse && std::isnan(result.lon) ? 0 : cases[i]->scaled_error(result);
            };
            errors[i] = {error(results[i][0]), error(results[i][1])};
        }
    }
    return errors;
}

ProbeErrors outside_errors(const Twins& twins, const Inputs& inputs) {
    const auto points = as_points<impl::MapPoint>(inputs);
    const auto results = both_inverses(*twins.impl, points);
    ProbeErrors errors(points.size());
    estimate_on(twins, points.size(), [&](const reference::Projection& map, std::size_t i) {
        const bool outside =
            !map.inverse({reference::Real(points[i].x), reference::Real(points[i].y)});
        errors[i] = {std::isnan(results[i][0].lon) == outside ? 0 : mismatch,
                     std::isnan(results[i][1].lon) == outside ? 0 : mismatch};
    });
    return errors;
}

/// The errors of the scale factors, or else of the angular distortion.
ProbeErrors tissot_errors(const Twins& twins, const Inputs& inputs, bool of_factors) {
    const auto points = as_points<impl::GeoPoint>(inputs);
    const auto truths = establish_on(
        twins, points.size(),
        [&](const reference::Projection& map, std::size_t i) -> ReferenceValues {
            auto t = map.tissot(exactly(points[i]));
            if (!t && std::abs(points[i].lat) == 90 && twins.impl->tissot(points[i])) {
                // A limit that only the double side claims is held against the approach to it.
                reference::GeoPoint beside = exactly(points[i]);
                beside.lat *= 1 - reference::Real(0x1p-64);
                t = map.tissot(beside);
            }
            if (!t) {
                return std::nullopt;
            }
            return of_factors
                       ? std::vector{t->a, t->b, t->h, t->k, t->area_scale}
                       : std::vector{reference::degrees(t->angular_distortion) + about_a_radian};
        });
    std::vector<impl::Tissot> batch(points.size());
    twins.impl->tissot_batch(points, batch);

    ProbeErrors errors;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const auto error = [&](const impl::Tissot& t) {
            if (of_factors || !truths[i]) {
                return largest_error({t.a, t.b, t.h, t.k, t.area_scale}, truths[i]);
            }
            const Established& sum = truths[i]->front();
            return error_of(t.angular_distortion,
                            {"", sum.nearest - about_a_radian, sum.remainder}) /
                   ulp(sum.nearest);
        };
        const auto scalar = twins.impl->tissot(points[i]);
        errors.push_back(unless_vacuous(
            {error(scalar.value_or(impl::Tissot{.a = no_number, .angular_distortion = no_number})),
             error(batch[i])},
            truths[i].has_value()));
    }
    return errors;
}

}  // namespace

std::vector<Probe> projection_probes(const ProjString& projection, const Sampling& sampling) {
    const Twins twins = make_twins(projection);
    Inputs on_globe;
    for (const TestPoint& test : test_points(projection, sampling)) {
        on_globe.push_back({test.point.lon, test.point.lat});
    }
    Inputs off_map;
    for (const auto& [x, y] :
         points_off_the_outline(*twins.impl, {12 + sampling.count / 20, sampling.seed})) {
        off_map.push_back({x, y});
    }

    const auto probe = [&](const char* quantity, auto errors, auto... more) {
        return Probe{projection.text,
                     quantity,
                     {{"lon", -180, 180}, {"lat", -90, 90}},
                     on_globe,
                     [=](const Inputs& inputs) { return errors(twins, inputs, more...); },
                     true};
    };
    Probe outside = probe("outside", outside_errors);
    outside.arguments = {{"x", -mismatch, mismatch}, {"y", -mismatch, mismatch}};
    outside.inputs = off_map;
    const impl::MapPoint shift = shift_of(projection, twins.impl->layout());
    Probe forward = probe("forward", forward_errors, shift);
    Probe inverse = probe("inverse", inverse_errors, shift);
    forward.floor = inverse.floor = shift;
    return {forward, inverse, probe("tissot", tissot_errors, true),
            probe("angle", tissot_errors, false), outside};
}

std::vector<std::vector<double>> forward_error_grid(const Twins& twins,
                                                    const std::vector<double>& lons,
                                                    const std::vector<double>& lats) {
    Inputs inputs;
    for (const double lat : lats) {
        for (const double lon : lons) {
            inputs.push_back({lon, lat});
        }
    }
    std::vector<std::vector<double>> grid(lats.size());
    std::size_t index = 0;
    for (const auto& error : forward_errors(twins, inputs, {})) {
        grid[index++ / lons.size()].push_back(error ? error->scalar : no_number);
    }
    return grid;
}

}  // namespace cartaudit
