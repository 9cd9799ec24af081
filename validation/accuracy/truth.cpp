#include "accuracy/truth.hpp"

#include <fmt/format.h>
#include <tbb/parallel_for.h>

#include <algorithm>
#include <cmath>
#include <limits>

namespace cartaudit {
namespace {

using reference::Real;

constexpr double unbounded = std::numeric_limits<double>::infinity();

Established known(double value) {
    return {.text = fmt::to_string(value), .nearest = value};
}

std::array<double, 2> sensitivity_at(const reference::Projection& projection,
                                     const impl::GeoPoint& point, const impl::MapPoint& image) {
    const auto j = projection.jacobian(exactly(point));
    const Real determinant = j ? Real(abs(j->x_lon * j->y_lat - j->x_lat * j->y_lon)) : Real(0);
    if (determinant == 0) {
        return {unbounded, unbounded};
    }
    const auto reach = [&](const Real& of_x, const Real& of_y) {
        return static_cast<double>(
            reference::degrees((abs(of_x * image.x) + abs(of_y * image.y)) / determinant));
    };
    return {reach(j->y_lat, j->x_lat), reach(j->y_lon, j->x_lon)};
}

bool has_point_for_pole(const reference::Projection& projection, const impl::GeoPoint& point) {
    const double pole = std::copysign(90, point.lat);
    const auto image = projection.forward(exactly({point.lon, pole}));
    // On one side there may be a cut.
    return image && std::ranges::any_of(std::array{-1, 1}, [&](double step) {
               const auto other = projection.forward(exactly({point.lon + step, pole}));
               return other && other->x == image->x && other->y == image->y;
           });
}

std::array<double, 2> inverse_sensitivity(const reference::Projection& projection,
                                          const impl::GeoPoint& point,
                                          const impl::MapPoint& image) {
    if (std::abs(point.lat) != 90) {
        return sensitivity_at(projection, point, image);
    }
    // The derivatives may have no limit at a pole. They are taken as far from it as one rounding of
    // the image moves the latitude, which in turn depends on them.
    double colatitude = 1e-6;
    std::array<double, 2> found{};
    for (int pass = 0; pass < 4 && std::isfinite(found[1]); ++pass) {
        const impl::GeoPoint beside{point.lon, std::copysign(90 - colatitude, point.lat)};
        found = sensitivity_at(projection, beside, image);
        colatitude = std::clamp(std::sqrt(colatitude * found[1] * 0x1p-52), ulp(90), 1e-6);
    }
    if (has_point_for_pole(projection, point)) {
        found[0] = unbounded;
    }
    return found;
}

}  // namespace

double ulp(double value) {
    return std::nextafter(std::abs(value), unbounded) - std::abs(value);
}

double error_of(double value, const Established& truth) {
    return std::isnan(value) ? unbounded : std::abs((value - truth.nearest) - truth.remainder);
}

double longitude_error_of(double lon, const Established& truth) {
    return error_of(lon - 360 * std::round((lon - truth.nearest) / 360), truth);
}

reference::GeoPoint exactly(const impl::GeoPoint& point) {
    return {reference::radians(Real(point.lon)), reference::radians(Real(point.lat))};
}

ReferenceValues values_of(const std::optional<reference::MapPoint>& point) {
    return point ? ReferenceValues({point->x, point->y}) : std::nullopt;
}

ReferenceValues values_of(const std::optional<reference::GeoPoint>& point) {
    return point ? ReferenceValues({reference::degrees(point->lon), reference::degrees(point->lat)})
                 : std::nullopt;
}

std::vector<EstablishedValues> establish_on(const Twins& twins, std::size_t count,
                                            const ProjectionItem& item, unsigned digits) {
    const auto prepare = [&]() -> ItemComputation {
        return [&item, map = twins.reference()](std::size_t i) { return item(*map, i); };
    };
    return establish_all(count, prepare, digits);
}

void estimate_on(const Twins& twins, std::size_t count,
                 const std::function<void(const reference::Projection&, std::size_t)>& item) {
    const reference::Precision precision(80);
    const reference::ProjectionPtr map = twins.reference();
    tbb::parallel_for(std::size_t{0}, count, [&](std::size_t i) { item(*map, i); });
}

std::vector<EstablishedValues> true_forward(const Twins& twins,
                                            const std::vector<impl::GeoPoint>& points) {
    return establish_on(twins, points.size(), [&](const reference::Projection& map, std::size_t i) {
        return values_of(map.forward(exactly(points[i])));
    });
}

std::vector<EstablishedValues> true_inverse(const Twins& twins,
                                            const std::vector<impl::MapPoint>& points) {
    return establish_on(twins, points.size(), [&](const reference::Projection& map, std::size_t i) {
        return values_of(map.inverse({Real(points[i].x), Real(points[i].y)}));
    });
}

double InverseCase::scaled_error(const impl::GeoPoint& result) const {
    if (!std::isfinite(result.lon) || !std::isfinite(result.lat)) {
        return unbounded;
    }
    const bool has_longitude = !beside_pointed_pole || std::abs(result.lat) != 90;
    const std::array errors{has_longitude ? longitude_error_of(result.lon, truth[0]) : 0,
                            error_of(result.lat, truth[1])};
    double worst = 0;
    for (std::size_t i = 0; i < errors.size(); ++i) {
        const double size = std::abs(truth[i].nearest);
        const double unit =
            size == 0 ? ulp(sensitivity[i]) : ulp(size) * std::max(1.0, sensitivity[i] / size);
        worst = std::isinf(sensitivity[i]) ? worst : std::max(worst, errors[i] / unit);
    }
    return worst;
}

std::vector<std::optional<InverseCase>> inverse_cases(const Twins& twins,
                                                      const std::vector<impl::GeoPoint>& points,
                                                      const impl::MapPoint& shift) {
    const auto images = true_forward(twins, points);
    std::vector<std::size_t> mapped;
    std::vector<impl::MapPoint> inputs;
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (images[i]) {
            mapped.push_back(i);
            inputs.push_back({(*images[i])[0].nearest, (*images[i])[1].nearest});
        }
    }
    const auto inverses = true_inverse(twins, inputs);

    std::vector<std::optional<InverseCase>> cases(points.size());
    estimate_on(twins, mapped.size(), [&](const reference::Projection& map, std::size_t k) {
        const impl::GeoPoint& origin = points[mapped[k]];
        InverseCase& made = cases[mapped[k]].emplace(InverseCase{inputs[k]});
        made.rounded_off_the_map = !inverses[k];
        made.beside_pointed_pole = std::abs(origin.lat) > 89 && has_point_for_pole(map, origin);
        made.truth = inverses[k] ? std::array{(*inverses[k])[0], (*inverses[k])[1]}
                                 : std::array{known(origin.lon), known(origin.lat)};
        made.sensitivity = inverse_sensitivity(
            map, origin,
            {std::max(std::abs(inputs[k].x), shift.x), std::max(std::abs(inputs[k].y), shift.y)});
    });
    return cases;
}

}  // namespace cartaudit
