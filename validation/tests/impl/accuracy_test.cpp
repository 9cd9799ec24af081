// The bounds of docs/accuracy.md, against the reference.
#include <boost/test/unit_test.hpp>

#include "accuracy/sweep.hpp"
#include "accuracy/truth.hpp"
#include "cartaudit/impl/batch.hpp"
#include "worst_cases.hpp"

using namespace cartaudit;

namespace {

void check_bound(const Probe& probe) {
    const Sweep result = sweep(probe, std::nullopt);
    BOOST_TEST(result.within_bound(), format_sweeps({result}, {}, "text"));
}

/// The bytes of every batch's results on the selected path.
std::vector<std::byte> results_of(const impl::Projection& map,
                                  const std::vector<ProbeInput>& inputs) {
    std::vector<impl::GeoPoint> points;
    points.reserve(inputs.size());
    for (const ProbeInput& input : inputs) {
        points.push_back({input[0], input[1]});
    }
    std::vector<impl::MapPoint> images(points.size());
    std::vector<impl::Tissot> factors(points.size());
    map.forward_batch(points, images);
    map.tissot_batch(points, factors);
    map.inverse_batch(images, points);

    std::vector<std::byte> bytes;
    const auto append = [&](std::span<const std::byte> more) {
        bytes.insert(bytes.end(), more.begin(), more.end());
    };
    append(std::as_bytes(std::span(images)));
    append(std::as_bytes(std::span(factors)));
    append(std::as_bytes(std::span(points)));
    return bytes;
}

/// The reference is slow, so it judges the widest path, and the others must give that path's bits.
void check_on_every_path(const Probe& probe) {
    check_bound(probe);
    const impl::ProjectionPtr map = make_impl(parse_proj_string(probe.subject));
    const std::vector<std::byte> judged = results_of(*map, probe.inputs);
    for (const std::string_view path : impl::simd_paths()) {
        impl::select_simd_path(path);
        BOOST_TEST((results_of(*map, probe.inputs) == judged), probe.subject << " on " << path);
    }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(accuracy_test)

BOOST_AUTO_TEST_CASE(every_catalogue_entry_is_within_its_bounds) {
    std::uint64_t seed = 0;
    for (const CatalogueEntry& entry : catalogue()) {
        for (const std::string& example : entry.examples) {
            for (const Probe& probe : projection_probes(parse_proj_string(example), {60, ++seed})) {
                check_on_every_path(probe);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(geodesy_is_within_its_bounds) {
    for (const Probe& probe : geodesy_probes({100, 1})) {
        check_bound(probe);
    }
}

BOOST_AUTO_TEST_CASE(the_worst_points_found_are_within_their_bounds) {
    for (const WorstCase& worst : worst_cases) {
        std::vector<Probe> probes = projection_probes(parse_proj_string(worst.projection), {0, 1});
        std::erase_if(probes, [&](const Probe& probe) { return probe.quantity != worst.quantity; });
        probes.at(0).inputs = {{worst.lon, worst.lat}};
        check_on_every_path(probes[0]);
    }
}

// The exception in docs/accuracy.md: x_λ cancels here, so k has the rounding of terms the size of
// a.
BOOST_AUTO_TEST_CASE(where_gyorffys_parallel_turns_back_k_is_held_to_the_ulp_of_a) {
    const impl::GeoPoint point{-168.97793564979685, -89.99864094725325};
    const Twins twins = make_twins(parse_proj_string("gyorffy_f"));
    const impl::Tissot fast = twins.impl->tissot(point).value();
    const reference::Precision precision(40);
    const reference::Tissot exact = twins.reference()->tissot(exactly(point)).value();
    const auto error = [](double value, const reference::Real& truth) {
        return std::abs(static_cast<double>(value - truth));
    };
    BOOST_TEST(error(fast.k, exact.k) <= 32 * ulp(fast.a));
    BOOST_TEST(error(fast.a, exact.a) <= 32 * ulp(fast.a));
    BOOST_TEST(error(fast.b, exact.b) <= 32 * ulp(fast.b));
    BOOST_TEST(error(fast.h, exact.h) <= 32 * ulp(fast.h));
}

BOOST_AUTO_TEST_SUITE_END()
