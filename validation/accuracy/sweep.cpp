#include "accuracy/sweep.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include "accuracy/bounds.hpp"

namespace cartaudit {
namespace {

struct Measured {
    ProbeInput input;
    ProbeError error;

    [[nodiscard]] double larger() const { return std::max(error.scalar, error.batch); }
};

void measure_into(std::vector<Measured>& measured, const Probe& probe,
                  const std::vector<ProbeInput>& inputs) {
    const ProbeErrors errors = probe.measure(inputs);
    for (std::size_t i = 0; i < inputs.size(); ++i) {
        if (errors[i]) {
            measured.push_back({inputs[i], *errors[i]});
        }
    }
}

/// Rounding errors are noise on a smooth envelope, so the steps are of every size: large ones
/// climb the envelope, and small ones draw the noise again.
ProbeInput mutated(ProbeInput input, const Probe& probe, Random& random) {
    for (std::size_t i = 0; i < input.size(); ++i) {
        const double step = input[i] * hard_offset(random) / 4;
        input[i] = std::clamp(input[i] + step, probe.arguments[i].least, probe.arguments[i].most);
    }
    return input;
}

void climb(std::vector<Measured>& measured, const Probe& probe, std::uint64_t seed) {
    constexpr int rounds = 16;
    constexpr std::size_t parents = 8;
    constexpr std::size_t children = 128;
    Random random(seed);
    for (int round = 0; round < rounds && !measured.empty(); ++round) {
        std::ranges::stable_sort(measured, std::greater{}, &Measured::larger);
        std::vector<ProbeInput> inputs;
        for (std::size_t i = 0; i < children; ++i) {
            inputs.push_back(
                mutated(measured[i % std::min(parents, measured.size())].input, probe, random));
        }
        measure_into(measured, probe, inputs);
    }
}

SweepErrors summarise(const Probe& probe, const std::vector<Measured>& seeded,
                      const std::vector<Measured>& all, double ProbeError::*form) {
    ErrorSummary summary;
    for (const Measured& one : seeded) {
        summary.add(one.error.*form);
    }
    SweepErrors errors{.rms = summary.rms()};
    const auto worst =
        std::ranges::max_element(all, {}, [&](const Measured& one) { return one.error.*form; });
    if (worst != all.end()) {
        errors.worst = worst->error.*form;
        for (std::size_t i = 0; i < probe.arguments.size(); ++i) {
            errors.where.emplace_back(probe.arguments[i].name, worst->input[i]);
        }
    }
    return errors;
}

}  // namespace

bool ErrorSummary::add(double error) {
    if (std::isfinite(error)) {
        // A running mean, because a sum of the squares of a broken library's errors may overflow.
        const auto count = static_cast<double>(++finite_);
        rms_ = std::hypot(rms_ * std::sqrt((count - 1) / count), error / std::sqrt(count));
    }
    const bool is_worst = ++count_ == 1 || error > worst_;
    worst_ = std::max(worst_, error);
    return is_worst;
}

bool Sweep::within_bound() const {
    return points > 0 && scalar.worst <= bound && (!batch || batch->worst <= bound);
}

Sweep sweep(const Probe& probe, std::optional<std::uint64_t> search_seed) {
    std::vector<Measured> seeded;
    measure_into(seeded, probe, probe.inputs);
    std::vector<Measured> all = seeded;
    // "outside" is yes or no, so it has no slope to climb.
    if (search_seed && probe.quantity != "outside") {
        climb(all, probe, *search_seed);
    }
    Sweep result{probe.subject, probe.quantity, all.size(),
                 ulp_bound(probe.subject, probe.quantity),
                 summarise(probe, seeded, all, &ProbeError::scalar)};
    result.floor = probe.floor;
    if (probe.has_batch) {
        result.batch = summarise(probe, seeded, all, &ProbeError::batch);
    }
    return result;
}

}  // namespace cartaudit
