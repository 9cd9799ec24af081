#include "optimize/search.hpp"

#include <nlopt.h>
#include <tbb/parallel_for.h>

#include <algorithm>
#include <cmath>
#include <exception>
#include <memory>
#include <mutex>
#include <utility>

#include "support/random.hpp"

namespace cartaudit {
namespace {

double within_bounds(const SearchVariable& variable, double value) {
    return std::clamp(value, variable.lower.value_or(-HUGE_VAL), variable.upper.value_or(HUGE_VAL));
}

/// One descent. NLopt's methods run in turn, each from the best point so far.
class Descent {
public:
    Descent(const Objective& objective, const std::vector<SearchVariable>& variables)
        : objective_(objective), variables_(variables) {}

    std::optional<SearchResult> run() {
        std::vector<double> start;
        std::ranges::transform(variables_, std::back_inserter(start), &SearchVariable::start);
        if (!value_at(start)) {
            return std::nullopt;
        }
        // BOBYQA is quick on a smooth valley. A simplex then tries the result, since kinks and
        // points with no value mislead BOBYQA's model and do not mislead a simplex.
        constexpr int rounds = 8;
        const auto size = static_cast<int>(variables_.size());
        for (int round = 0; round < rounds; ++round) {
            const std::vector<double> steps = natural_steps();
            const bool model_gained =
                gains(NLOPT_LN_BOBYQA, steps, round == 0 ? 1 : 0.01, 600 * size);
            const bool simplex_gained = gains(NLOPT_LN_NELDERMEAD, steps, 1e-3, 20 * size);
            if (simplex_gained) {
                gains(NLOPT_LN_NELDERMEAD, steps, 0.1, 400 * size);
            } else if (!model_gained) {
                return best_;
            }
            if (round == rounds - 1) {
                best_.settled = !gains(NLOPT_LN_NELDERMEAD, steps, 0.1, 400 * size, 1e-7);
            }
        }
        return best_;
    }

private:
    std::optional<double> value_at(std::span<const double> place) {
        ++best_.evaluations;
        const std::optional<double> value = objective_(place);
        if (value && (best_.place.empty() || *value < best_.value)) {
            best_.place.assign(place.begin(), place.end());
            best_.value = *value;
        }
        worst_ = std::max(worst_, value.value_or(worst_));
        return value;
    }

    /// For each variable, a step that changes the value by a few percent and keeps it defined.
    /// Coefficients of one formula often differ in scale by a factor of a thousand.
    std::vector<double> natural_steps() {
        const SearchResult centre = best_;
        std::vector<double> steps;
        for (std::size_t i = 0; i < variables_.size(); ++i) {
            const SearchVariable& variable = variables_[i];
            const double width =
                variable.upper.value_or(HUGE_VAL) - variable.lower.value_or(-HUGE_VAL);
            double step = std::min(0.25 * std::max(std::abs(centre.place[i]), 0.4), width / 4);
            const auto too_far = [&](double sign) {
                std::vector<double> place = centre.place;
                place[i] = within_bounds(variable, place[i] + sign * step);
                const std::optional<double> value = value_at(place);
                return !value || *value - centre.value > 0.03 * std::abs(centre.value);
            };
            for (int cut = 0; cut < 8 && (too_far(1) || too_far(-1)); ++cut) {
                step /= 3;
            }
            steps.push_back(step);
        }
        return steps;
    }

    static double trampoline(unsigned size, const double* place, double* /*gradient*/, void* data) {
        auto& self = *static_cast<Descent*>(data);
        try {
            // A point with no value counts as worse than any other, but as finite, for the model's
            // sake.
            const std::optional<double> value = self.value_at({place, size});
            return value.value_or(self.best_.value + 0.1 * std::abs(self.best_.value) +
                                  (self.worst_ - self.best_.value));
        } catch (...) {
            self.failure_ = std::current_exception();
            nlopt_force_stop(self.running_);
            return self.worst_;
        }
    }

    bool gains(nlopt_algorithm method, std::vector<double> steps, double scale, int evaluations,
               double least_gain = 1e-11) {
        const std::unique_ptr<nlopt_opt_s, decltype(&nlopt_destroy)> owner(
            nlopt_create(method, static_cast<unsigned>(steps.size())), nlopt_destroy);
        running_ = owner.get();
        std::vector<double> lower;
        std::vector<double> upper;
        std::vector<double> tolerances;
        for (std::size_t i = 0; i < steps.size(); ++i) {
            lower.push_back(variables_[i].lower.value_or(-HUGE_VAL));
            upper.push_back(variables_[i].upper.value_or(HUGE_VAL));
            tolerances.push_back(steps[i] * 1e-7);
            steps[i] *= scale;
        }
        nlopt_set_lower_bounds(running_, lower.data());
        nlopt_set_upper_bounds(running_, upper.data());
        nlopt_set_initial_step(running_, steps.data());
        nlopt_set_xtol_abs(running_, tolerances.data());
        nlopt_set_maxeval(running_, evaluations);
        nlopt_set_min_objective(running_, trampoline, this);

        const double before = worst_ = best_.value;
        std::vector<double> place = best_.place;
        double value = 0;
        // Whatever status it stops with, the best point that it met has been kept.
        nlopt_optimize(running_, place.data(), &value);
        if (failure_) {
            std::rethrow_exception(failure_);
        }
        return before - best_.value > least_gain * std::abs(before) + 1e-24;
    }

    const Objective& objective_;
    const std::vector<SearchVariable>& variables_;
    SearchResult best_;
    double worst_ = -HUGE_VAL;
    nlopt_opt running_ = nullptr;
    std::exception_ptr failure_;
};

/// A random start: anywhere within the bounds, or near the given start where there are none. It
/// draws nearer to the given start until it finds a point with a value.
std::vector<SearchVariable> seeded_start(const Objective& objective,
                                         std::vector<SearchVariable> variables,
                                         std::uint64_t seed) {
    Random random(seed);
    std::vector<double> place(variables.size());
    for (int attempt = 0; attempt < 60; ++attempt) {
        const double reach = std::pow(0.85, attempt);
        for (std::size_t i = 0; i < variables.size(); ++i) {
            const SearchVariable& variable = variables[i];
            const double spread = variable.start != 0 ? std::abs(variable.start) / 2 : 0.1;
            const double far = random.uniform(variable.lower.value_or(variable.start - spread),
                                              variable.upper.value_or(variable.start + spread));
            place[i] = within_bounds(variable, variable.start + reach * (far - variable.start));
        }
        if (objective(place)) {
            break;
        }
    }
    for (std::size_t i = 0; i < variables.size(); ++i) {
        variables[i].start = place[i];
    }
    return variables;
}

}  // namespace

std::optional<SearchResult> descend(const Objective& objective,
                                    const std::vector<SearchVariable>& variables) {
    return Descent(objective, variables).run();
}

Objective objective_of(const Expression& expression, std::vector<const Node*> nodes) {
    return [evaluator = std::make_shared<ImplEvaluator>(expression),
            nodes = std::move(nodes)](std::span<const double> place) -> std::optional<double> {
        for (std::size_t i = 0; i < nodes.size(); ++i) {
            evaluator->set(nodes[i], place[i]);
        }
        try {
            return evaluator->number();
        } catch (const NoValue&) {
            return std::nullopt;
        }
    };
}

SearchResult minimize(const Expression& expression, const std::vector<const Node*>& nodes,
                      const std::vector<SearchVariable>& variables, const SearchOptions& options) {
    std::vector<std::optional<SearchResult>> results(options.starts);
    std::mutex reporting;
    unsigned done = 0;
    double least = HUGE_VAL;
    const auto report = [&](unsigned finished, double value) {
        const std::lock_guard lock(reporting);
        if (options.progress && (finished > 0 || value < least)) {
            options.progress(done += finished, least = std::min(least, value));
        }
    };
    tbb::parallel_for(0U, options.starts, [&](unsigned i) {
        const Objective plain = objective_of(expression, nodes);
        const Objective reported = [&](std::span<const double> place) {
            const std::optional<double> value = plain(place);
            report(0, value.value_or(HUGE_VAL));
            return value;
        };
        results[i] = descend(
            reported, i == 0 ? variables : seeded_start(plain, variables, options.seed * 1009 + i));
        report(1, HUGE_VAL);
    });

    std::erase(results, std::nullopt);
    if (results.empty()) {
        ImplEvaluator evaluator(expression);
        for (std::size_t i = 0; i < nodes.size(); ++i) {
            evaluator.set(nodes[i], variables[i].start);
        }
        (void)evaluator.number();  // Throws the reason.
    }
    SearchResult best =
        **std::ranges::min_element(results, {}, [](const auto& result) { return result->value; });
    // A search that only the range of a double has stopped was still falling.
    const auto is_vast = [](double number) { return std::abs(number) > 1e290; };
    best.settled =
        best.settled && !is_vast(best.value) && std::ranges::none_of(best.place, is_vast);
    best.evaluations = 0;
    for (const std::optional<SearchResult>& result : results) {
        best.evaluations += result->evaluations;
        best.starts_that_agree +=
            result->value - best.value <= 1e-9 * std::abs(best.value) + 1e-20 ? 1 : 0;
    }
    return best;
}

}  // namespace cartaudit
