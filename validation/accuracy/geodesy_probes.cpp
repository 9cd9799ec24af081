#include <algorithm>
#include <cmath>

#include "accuracy/probe.hpp"
#include "accuracy/truth.hpp"
#include "cartaudit/impl/geodesy/areas.hpp"
#include "cartaudit/impl/geodesy/distances.hpp"
#include "cartaudit/impl/geodesy/latitudes.hpp"
#include "cartaudit/reference/geodesy/areas.hpp"
#include "cartaudit/reference/geodesy/distances.hpp"
#include "cartaudit/reference/geodesy/latitudes.hpp"

namespace cartaudit {
namespace {

using reference::Real;

/// `domain`, which has its subject and inputs, as the probe of a function with one value.
Probe probe_of(Probe domain, const char* name, const std::function<double(const ProbeInput&)>& fast,
               const std::function<Real(const ProbeInput&)>& exact) {
    domain.quantity = name;
    domain.measure = [=](const std::vector<ProbeInput>& inputs) {
        const ItemComputation item = [&](std::size_t i) { return std::vector{exact(inputs[i])}; };
        const auto truths = establish_all(
            inputs.size(), [&] { return item; }, truth_digits);
        ProbeErrors errors;
        for (std::size_t i = 0; i < inputs.size(); ++i) {
            const Established& truth = truths[i]->front();
            errors.emplace_back(ProbeError{error_of(fast(inputs[i]), truth) / ulp(truth.nearest)});
        }
        return errors;
    };
    return domain;
}

struct LatitudeFunction {
    const char* name;
    double (*fast)(double, const impl::Ellipsoid&);
    Real (*exact)(const Real&, const reference::Ellipsoid&);
    bool gives_angle = true;
};

void add_latitude_probes(std::vector<Probe>& probes, const char* name, const char* a,
                         const char* rf, const Sampling& sampling) {
    const auto fast = impl::Ellipsoid::from_inverse_flattening(std::stod(a), std::stod(rf));
    const auto exact = [=] {
        return reference::Ellipsoid::from_inverse_flattening(Real(a), Real(rf));
    };
    // Just short of the quarter meridian, which may be rounded up.
    const double longest_arc = impl::meridian_arc(90, fast) * (1 - 1e-14);
    Probe latitudes{.subject = name, .arguments = {{"lat", -90, 90}}};
    Probe arcs{.subject = name, .arguments = {{"arc", -longest_arc, longest_arc}}};
    for (const TestPoint& test : test_points(impl::Layout{}, sampling)) {
        latitudes.inputs.push_back({test.point.lat});
        arcs.inputs.push_back({test.point.lat / 90 * longest_arc});
    }

    const std::vector<LatitudeFunction> functions{
        {"reduced_latitude", impl::reduced_latitude, reference::reduced_latitude},
        {"geocentric_latitude", impl::geocentric_latitude, reference::geocentric_latitude},
        {"authalic_latitude", impl::authalic_latitude, reference::authalic_latitude},
        {"inverse_reduced_latitude", impl::inverse_reduced_latitude,
         reference::inverse_reduced_latitude},
        {"inverse_geocentric_latitude", impl::inverse_geocentric_latitude,
         reference::inverse_geocentric_latitude},
        {"inverse_authalic_latitude", impl::inverse_authalic_latitude,
         reference::inverse_authalic_latitude},
        {"zone_area", impl::zone_area, reference::zone_area, false},
        {"meridian_arc", impl::meridian_arc, reference::meridian_arc, false},
    };
    for (const LatitudeFunction& function : functions) {
        probes.push_back(probe_of(
            latitudes, function.name,
            [=](const ProbeInput& in) { return function.fast(in[0], fast); },
            [=](const ProbeInput& in) {
                const Real value = function.exact(reference::radians(Real(in[0])), exact());
                return function.gives_angle ? reference::degrees(value) : value;
            }));
    }
    probes.push_back(probe_of(
        arcs, "inverse_meridian_arc",
        [=](const ProbeInput& in) { return impl::inverse_meridian_arc(in[0], fast); },
        [=](const ProbeInput& in) {
            return reference::degrees(reference::inverse_meridian_arc(Real(in[0]), exact()));
        }));
}

void add_ellipsoid_probes(std::vector<Probe>& probes, const Sampling& sampling) {
    Probe shapes{.subject = "any ellipsoid", .arguments = {{"es", 0, 0.9}}, .inputs = {{0}}};
    Random random(sampling.seed);
    for (std::size_t i = 0; i < sampling.count; ++i) {
        shapes.inputs.push_back({0.9 * std::abs(hard_offset(random))});
    }
    const auto add = [&](const char* name, auto fast, auto exact) {
        probes.push_back(probe_of(
            shapes, name,
            [=](const ProbeInput& in) {
                return fast(impl::Ellipsoid::from_eccentricity_squared(1, in[0]));
            },
            [=](const ProbeInput& in) {
                return exact(reference::Ellipsoid::from_eccentricity_squared(1, Real(in[0])));
            }));
    };
    add("ellipsoid_area", impl::ellipsoid_area, reference::ellipsoid_area);
    add("authalic_radius", impl::authalic_radius, reference::authalic_radius);
}

/// Pairs of points that are anywhere, close together, or nearly antipodal.
std::vector<ProbeInput> pairs_of_points(const Sampling& sampling) {
    std::vector<ProbeInput> pairs{{-94, -12, 86, 12}, {10, 20, 10, 20}, {0, 90, 50, -90}};
    Random random(sampling.seed);
    for (const TestPoint& test : test_points(impl::Layout{}, sampling)) {
        const auto [lon, lat] = test.point;
        impl::GeoPoint other{random.uniform(-180, 180), random.uniform(-90, 90)};
        if (const auto kind = random.below(3); kind != 0) {
            other.lon = std::remainder(lon + (kind == 1 ? 0 : 180) + hard_offset(random), 360.0);
            other.lat = std::clamp((kind == 1 ? lat : -lat) + hard_offset(random), -90.0, 90.0);
        }
        pairs.push_back({lon, lat, other.lon, other.lat});
    }
    return pairs;
}

void add_distance_probes(std::vector<Probe>& probes, const Sampling& sampling) {
    const Probe pairs{.subject = "sphere",
                      .arguments = {{"lon1", -180, 180},
                                    {"lat1", -90, 90},
                                    {"lon2", -180, 180},
                                    {"lat2", -90, 90}},
                      .inputs = pairs_of_points(sampling)};
    const auto add = [&](const char* name, auto fast, auto exact, auto... radius) {
        probes.push_back(probe_of(
            pairs, name,
            [=](const ProbeInput& in) {
                return fast(impl::GeoPoint{in[0], in[1]}, impl::GeoPoint{in[2], in[3]}, radius...);
            },
            [=](const ProbeInput& in) {
                return exact(exactly({in[0], in[1]}), exactly({in[2], in[3]}), Real(radius)...);
            }));
    };
    constexpr double earth = 6371000;
    add("central_angle", impl::central_angle,
        [](const reference::GeoPoint& from, const reference::GeoPoint& to) {
            return reference::degrees(reference::central_angle(from, to));
        });
    add("haversine", impl::haversine, reference::haversine);
    add("chord", impl::chord, reference::chord, earth);
    add("great_circle_distance", impl::great_circle_distance, reference::great_circle_distance,
        earth);
}

}  // namespace

std::vector<Probe> geodesy_probes(const Sampling& sampling) {
    std::vector<Probe> probes;
    add_latitude_probes(probes, "WGS84", "6378137", "298.257223563", sampling);
    add_latitude_probes(probes, "flattening 1/8", "1", "8", sampling);
    add_ellipsoid_probes(probes, sampling);
    add_distance_probes(probes, sampling);
    return probes;
}

}  // namespace cartaudit
