#pragma once

#include <cstdint>
#include <random>

namespace cartaudit {

/// Seeded random numbers that are the same on every machine: the standard fixes the output of
/// std::mt19937_64, but not that of its distributions.
class Random {
public:
    explicit Random(std::uint64_t seed) : engine_(seed) {}

    /// Even on [0, 1).
    double uniform() { return static_cast<double>(engine_() >> 11U) * 0x1p-53; }
    double uniform(double low, double high) { return low + (high - low) * uniform(); }
    /// One of 0 ... count - 1.
    std::uint64_t below(std::uint64_t count) { return engine_() % count; }

private:
    std::mt19937_64 engine_;
};

}  // namespace cartaudit
