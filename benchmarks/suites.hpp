// A benchmark's name is PART/WORK/CONTENDER. bench.py sets the contenders side by side.
#pragma once

#include <benchmark/benchmark.h>

#include <cmath>
#include <cstddef>
#include <exception>
#include <filesystem>
#include <numbers>
#include <string>
#include <vector>

#include "cartaudit/impl/points.hpp"
#include "support/random.hpp"

namespace cartaudit::benchmarks {

inline constexpr double one_degree = std::numbers::pi / 180;

struct Places {
    std::filesystem::path cartaudit;
    std::filesystem::path python;  ///< One that has mpmath and gmpy2.
    std::filesystem::path mpmath_script;
    std::filesystem::path scratch;  ///< An empty folder.
};

void add_batches();
void add_commands(const Places& places);

/// Registers `body`. What it throws becomes the benchmark's error.
template <class Body>
benchmark::internal::Benchmark* add(const std::string& name, const Body& body) {
    return benchmark::RegisterBenchmark(name.c_str(), [body](benchmark::State& state) {
        try {
            body(state);
        } catch (const std::exception& error) {
            state.SkipWithError(error.what());
        }
    });
}

/// Points spread evenly by area between ±85°, in no order, and the same at every call.
inline std::vector<impl::GeoPoint> scattered_points(std::size_t count) {
    const double top = std::sin(85 * one_degree);
    Random random(1);
    std::vector<impl::GeoPoint> points(count);
    for (impl::GeoPoint& point : points) {
        point = {random.uniform(-179.9, 179.9), std::asin(random.uniform(-top, top)) / one_degree};
    }
    return points;
}

}  // namespace cartaudit::benchmarks
