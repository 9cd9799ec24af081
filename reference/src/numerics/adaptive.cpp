#include "numerics/adaptive.hpp"

#include <algorithm>
#include <array>
#include <iterator>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

#include "numerics/elementary.hpp"

namespace cartaudit::reference {
namespace {

/// Looks for a jump or a kink inside `panel`, and returns a sliver that holds it.
///
/// It follows the largest second difference through ever shorter windows. That falls by 4 at each
/// halving where the function is smooth, by 2 at a kink, and not at all at a jump.
std::optional<Panel> find_break(Integrand& f, const Panel& panel, const Real& tolerance) {
    struct Sample {
        Real x;
        Real y;
    };
    const auto sample = [&](const Real& x) { return Sample{x, f(x)}; };
    const Real first = panel.left == End::singular ? 1.0 / 1024 : 0.0;
    const Real last = panel.right == End::singular ? 1023.0 / 1024 : 1.0;
    Sample a = sample(point_between(panel.from, panel.to, first, f.digits));
    Sample b = sample(point_between(panel.from, panel.to, last, f.digits));
    Sample middle = sample((a.x + b.x) / 2);
    const std::array ends{a.x, b.x};
    Real least_for_a_kink;
    for (int depth = 0;; ++depth) {
        const std::array five{a, sample((a.x + middle.x) / 2), middle, sample((middle.x + b.x) / 2),
                              b};
        Real largest = -1;
        for (std::size_t i = 0; i < 3; ++i) {
            const Real difference = abs(five[i].y - 2 * five[i + 1].y + five[i + 2].y);
            if (difference > largest) {
                largest = difference;
                a = five[i];
                middle = five[i + 1];
                b = five[i + 2];
            }
        }
        const bool at_an_end = a.x == ends[0] || b.x == ends[1];
        if (!is_finite(largest) || largest <= least_for_a_kink || (at_an_end && depth > 8)) {
            return std::nullopt;
        }
        least_for_a_kink = std::max<Real>(least_for_a_kink / 2, largest / 16);
        const Real error = largest * (b.x - a.x);
        if (!at_an_end && (1024 * error < tolerance || coincide(a.x, b.x, a.x))) {
            return Panel::sliver(a.x, b.x, middle.y, error);
        }
    }
}

/// Makes `panels[index]` more exact, or cuts it up.
void improve(Integrand& f, std::vector<Panel>& panels, std::size_t index, const Real& tolerance) {
    Panel& panel = panels[index];
    if (panel.is_sliver || coincide(panel.from, panel.to, 256 * panel.from)) {
        throw NotConverged("an integral diverges at a point, or needs more working digits");
    }
    if (panel.refine(f, tolerance)) {
        return;
    }
    std::optional<Panel> sliver = find_break(f, panel, tolerance);
    if (!sliver && panel.suspect_ends(f)) {
        return;
    }
    const Real middle = (panel.from + panel.to) / 2;
    const End cut = sliver ? End::suspect : End::smooth;
    Panel second(f, sliver ? sliver->to : middle, panel.to, cut, panel.right);
    panel = Panel(f, panel.from, sliver ? sliver->from : middle, panel.left, cut);
    panels.push_back(std::move(second));
    if (sliver) {
        panels.push_back(std::move(*sliver));
    }
}

}  // namespace

Real Goal::tolerance(const Real& magnitude) const {
    Real unit;
    mpfr_ui_pow_ui(unit.backend().data(), 10, digits, MPFR_RNDN);
    return std::max(magnitude, floor) / (4 * unit);
}

Quadrature adapt(const std::function<Real(const Real&)>& f, const Interval& interval,
                 const Goal& goal, bool threaded) {
    Integrand integrand{f, goal.digits, threaded, 20'000 + 1'000 * std::size_t{goal.digits},
                        goal.first_rule};
    std::vector<Panel> panels;
    panels.emplace_back(integrand, interval.from, interval.to, interval.left, interval.right);
    Quadrature result;
    auto& [value, magnitude] = result.integral;
    while (true) {
        Real error;
        magnitude = 0;
        std::size_t worst = 0;
        for (std::size_t i = 0; i < panels.size(); ++i) {
            error += panels[i].error;
            magnitude += panels[i].magnitude;
            worst = panels[i].error > panels[worst].error ? i : worst;
        }
        const Real tolerance = goal.tolerance(magnitude);
        if (error <= tolerance) {
            break;
        }
        improve(integrand, panels, worst, tolerance / panels.size());
    }
    for (Panel& panel : panels) {
        value += panel.value;
        if (panel.is_sliver) {
            result.breaks.push_back((panel.from + panel.to) / 2);
        }
        std::ranges::move(panel.coarse, std::back_inserter(result.coarse));
        std::ranges::move(panel.fine, std::back_inserter(result.fine));
    }
    return result;
}

Integral integrate(const std::function<Real(const Real&)>& f, const Real& from, const Real& to,
                   unsigned digits) {
    if (!is_finite(from) || !is_finite(to)) {
        throw std::domain_error("the limits of an integral must be finite");
    }
    if (from == to) {
        return {};
    }
    // Nothing is known of `f`, so a closer first look makes a narrow feature harder to miss.
    const Goal goal{.digits = digits, .first_rule = 12};
    const Integral forwards = adapt(f, {std::min(from, to), std::max(from, to)}, goal).integral;
    return {from < to ? forwards.value : -forwards.value, forwards.magnitude};
}

}  // namespace cartaudit::reference
