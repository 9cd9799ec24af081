// The panel with the largest error is split until the errors add up to the tolerance. A panel that
// keeps failing at an end of the range crowds its nodes there, by the substitution x = t² or t⁴.
#include "quadrature/adaptive.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <vector>

#include "quadrature/sum.hpp"

namespace cartaudit::impl {
namespace {

/// A panel runs from `start` to `stop`, in either direction. A graded one crowds its nodes at
/// `start`, which is an end of the range.
struct Panel {
    double start = 0;
    double stop = 0;
    bool graded = false;
    int depth = 0;
    std::array<double, 2> end_values{};  ///< Of f; a graded panel has only the second.
    Quadrature sum;
    double middle = 0;
    double middle_value = 0;
};

constexpr int depth_of_grading = 3;

/// Only beside 0 are doubles dense enough for the fourth power.
int grading_power(const Panel& panel) {
    if (!panel.graded) {
        return 1;
    }
    return panel.start == 0 ? 4 : 2;
}

/// `start` + `offset`, but never `start` itself.
double step_inside(double start, double stop, double offset) {
    const double x = start + offset;
    return x == start ? std::nextafter(start, stop) : x;
}

/// As two sums that run side by side. The size of a rule is odd.
double dot(const GaussRule::Row& weights, const GaussRule::Row& values, std::size_t size) {
    std::array<double, 2> sums{weights[0] * values[0], 0};
    for (std::size_t i = 1; i < size; i += 2) {
        sums[0] += weights[i] * values[i];
        sums[1] += weights[i + 1] * values[i + 1];
    }
    return sums[0] + sums[1];
}

/// The error of the rule on `g`, a function on [0, 1] whose true values at the ends are `g_ends`.
double rule_error(const GaussRule::Row& g, const std::array<std::optional<double>, 2>& g_ends,
                  double noise, const Refinement& how) {
    const GaussRule& rule = *how.rule;
    const auto size_of = [&](const std::array<GaussRule::Row, 2>& pair) {
        return std::abs(dot(pair[0], g, rule.size)) + std::abs(dot(pair[1], g, rule.size));
    };
    const double highest = size_of(rule.highest);
    double error = std::max(0.0, highest - noise);
    const double decay = highest / size_of(rule.lower);
    if (how.extrapolate && decay < 0.02) {
        // The rule errs from degree 2n on. Two more quarters of decay stop well short of that.
        error *= decay * decay;
    } else {
        // At a kink the coefficients swing slowly, and the last two may both happen to be small.
        error *= 4;
    }
    // A kink between an end and the first node shows only in the value at that end.
    for (std::size_t side = 0; side < 2; ++side) {
        if (!g_ends[side]) {
            continue;
        }
        const double mismatch = std::abs(dot(rule.ends[side], g, rule.size) - *g_ends[side]);
        if (mismatch > 50 * (highest + noise)) {
            error += mismatch * rule.nodes[0];
        }
    }
    return error;
}

/// Fills in the sums of `panel`. One with no parent also finds its own end values.
void evaluate(Panel& panel, const BatchIntegrand& f, const Refinement& how) {
    const GaussRule& rule = *how.rule;
    const double span = panel.stop - panel.start;
    const double width = std::abs(span);
    const int power = grading_power(panel);

    std::array<double, max_batch> x{};
    GaussRule::Row stretch{};
    for (std::size_t i = 0; i < rule.size; ++i) {
        const double t = rule.nodes[i];
        const double t_to_power = power == 1 ? t : power == 2 ? t * t : t * t * t * t;
        x[i] = step_inside(panel.start, panel.stop, span * t_to_power);
        // dx/dt is taken at x as it was rounded, so that it cancels 1/√x exactly.
        stretch[i] = power == 2 ? 2 * width * std::sqrt((x[i] - panel.start) / span)
                                : power * width * (t_to_power / t);
    }
    std::size_t count = rule.size;
    if (panel.depth == 0) {
        x[count++] = step_inside(panel.stop, panel.start, -span * 0x1p-46);
        if (!panel.graded) {
            x[count++] = step_inside(panel.start, panel.stop, span * 0x1p-46);
        }
    }
    std::array<Sample, max_batch> samples;
    f(std::span(x).first(count), std::span(samples).first(count));
    if (panel.depth == 0) {
        panel.end_values = {samples[rule.size + 1].value, samples[rule.size].value};
    }

    GaussRule::Row g{};
    Quadrature sum;
    for (std::size_t i = 0; i < rule.size; ++i) {
        g[i] = samples[i].value * stretch[i];
        sum.value += rule.weights[i] * g[i];
        sum.magnitude += rule.weights[i] * std::abs(g[i]);
        sum.noise += rule.weights[i] * samples[i].noise * stretch[i];
    }
    std::array<std::optional<double>, 2> g_ends{std::nullopt, panel.end_values[1] * power * width};
    if (!panel.graded) {
        g_ends[0] = panel.end_values[0] * width;
    }
    sum.error = rule_error(g, g_ends, sum.noise, how);
    panel.sum = sum;
    panel.middle = x[rule.size / 2];
    panel.middle_value = samples[rule.size / 2].value;
}

/// The half of `parent` that lies at its start (side 0) or its stop (side 1).
Panel half_of(const Panel& parent, std::size_t side, double from, double to) {
    const double end = side == 0 ? parent.start : parent.stop;
    const bool stubborn = parent.graded ? side == 0 : parent.depth + 1 >= depth_of_grading;
    return {.start = end,
            .stop = parent.middle,
            .graded = stubborn && (end == from || end == to),
            .depth = parent.depth + 1,
            .end_values = {parent.end_values[side], parent.middle_value}};
}

bool can_split(const Panel& panel) {
    const double width = std::abs(panel.stop - panel.start);
    return width > std::max(0x1p-49 * std::abs(panel.start), 1e-280);
}

std::vector<Panel> first_panels(double from, double to, const Refinement& how) {
    const double quarter = (to - from) / 4;
    const double low = how.singular_from ? from + quarter : from;
    const double high = how.singular_to ? to - quarter : to;
    std::vector<Panel> panels{{.start = low, .stop = high}};
    if (low != from) {
        panels.push_back({.start = from, .stop = low, .graded = true});
    }
    if (high != to) {
        panels.push_back({.start = to, .stop = high, .graded = true});
    }
    return panels;
}

Quadrature total_of(const std::vector<Panel>& panels) {
    Sum value;
    Quadrature total;
    for (const Panel& panel : panels) {
        value += panel.sum.value;
        total.magnitude += panel.sum.magnitude;
        total.error += panel.sum.error;
        total.noise += panel.sum.noise;
    }
    total.value = value.total();
    return total;
}

}  // namespace

Quadrature refine(const BatchIntegrand& f, double from, double to, const Refinement& how) {
    std::vector<Panel> panels = first_panels(from, to, how);
    for (Panel& panel : panels) {
        evaluate(panel, f, how);
    }

    Quadrature total = total_of(panels);
    while (total.error > how.tolerance * total.magnitude && panels.size() < how.max_panels) {
        Panel& worst = *std::max_element(
            panels.begin(), panels.end(),
            [](const Panel& a, const Panel& b) { return a.sum.error < b.sum.error; });
        if (!can_split(worst)) {
            break;
        }
        Panel second = half_of(worst, 1, from, to);
        worst = half_of(worst, 0, from, to);
        evaluate(worst, f, how);
        evaluate(second, f, how);
        panels.push_back(second);
        total = total_of(panels);
    }
    return total;
}

}  // namespace cartaudit::impl
