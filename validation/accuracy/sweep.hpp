// Runs a probe over its inputs, and sums up the errors.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "accuracy/probe.hpp"

namespace cartaudit {

/// The worst and the root mean square of some errors.
class ErrorSummary {
public:
    /// Tells whether `error` is the first or the worst so far. An infinite one stays out of the
    /// RMS.
    bool add(double error);

    [[nodiscard]] std::size_t count() const { return count_; }
    [[nodiscard]] double worst() const { return worst_; }
    [[nodiscard]] double rms() const { return rms_; }

private:
    std::size_t count_ = 0;
    std::size_t finite_ = 0;
    double worst_ = 0;
    double rms_ = 0;
};

struct SweepErrors {
    double worst = 0;  ///< Infinite if only one side has a result somewhere.
    double rms = 0;    ///< Of the seeded inputs alone, so that a search does not bias it.
    std::vector<std::pair<std::string, double>> where;
};

struct Sweep {
    std::string subject;
    std::string quantity;
    std::size_t points = 0;
    double bound = 0;
    SweepErrors scalar;
    std::optional<SweepErrors> batch;
    impl::MapPoint floor;  ///< The probe's.

    [[nodiscard]] bool within_bound() const;
};

/// With a `search_seed`, it goes on to climb from the worst inputs to worse ones nearby.
Sweep sweep(const Probe& probe, std::optional<std::uint64_t> search_seed = std::nullopt);

/// `format` is "text", "markdown" or "json".
std::string format_sweeps(const std::vector<Sweep>& sweeps, const Sampling& sampling,
                          const std::string& format);

}  // namespace cartaudit
