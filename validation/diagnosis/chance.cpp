#include "diagnosis/chance.hpp"

#include <algorithm>
#include <cmath>

namespace cartaudit::diagnosis {
namespace {

constexpr double band = 3;

/// The probability that an error in the band about `scale` falls in a window of `width` there.
double window_probability(double width, double scale) {
    return std::min(1.0, width / (scale * 2 * std::log(band)));
}

/// A fit is no closer than the printed digits, or a double's, can show.
double least_width(const Witness& witness) {
    return std::max(1.0, 1e-15 * std::abs(witness.gap));
}

double width_of(const Witness& witness, const Fit& fit) {
    return std::max(least_width(witness), 2 * std::abs(fit.left));
}

}  // namespace

double scale_of(const Witness& witness) {
    return std::min(std::abs(witness.gap), std::abs(witness.printed));
}

bool is_in_band(const Witness& witness, const Fit& fit) {
    const bool by_gap = std::abs(witness.gap) <= std::abs(witness.printed);
    const double ratio = 1 - fit.left / (by_gap ? witness.gap : witness.printed);
    return (ratio >= 1 / band && ratio <= band) || witness.agrees(fit);
}

bool fits(const Witness& witness, const Fit& fit) {
    return witness.agrees(fit) || std::abs(fit.left) <= scale_of(witness) / 10;
}

double log_luck(const Witness& witness, const Fit& fit) {
    return std::log(window_probability(width_of(witness, fit), scale_of(witness)));
}

double log_support(const Witness& witness, const Fit& fit) {
    const double moved = std::abs(witness.gap - fit.left);
    if (!witness.is_wrong) {
        // If the slip is real, a number that it breaks has an error of its own that just hides it.
        return witness.agrees(fit) ? 0
                                   : std::log(window_probability(1, std::fmin(moved, 1e15)) / 2);
    }
    if (moved < 0.5 && !witness.agrees(fit)) {
        return 0;
    }
    // Half the time the number has another fault too. A quarter of the time it is rounded from the
    // same inputs, and a quarter it is cut off or from longer ones. Luck must also find the sign.
    const auto gain = [&](double width) {
        return 1 / (window_probability(width, scale_of(witness)) / 2);
    };
    return std::log(0.5 + (std::abs(fit.left) <= 0.5 ? gain(1) / 4 : 0) +
                    (witness.agrees(fit) ? gain(1.5 + 2 * fit.slack) / 4 : 0));
}

double log_merit(const Witness& witness, const Lead& lead) {
    // A slip that leaves part of the gap needs a second one.
    const bool needs_another = std::abs(lead.fit.left) > 0.5 + lead.fit.slack;
    return std::log(lead.weight * (needs_another ? 0.1 : 1)) + lead.log_support -
           log_luck(witness, lead.fit);
}

double chance_of(const Witness& witness, const Lead& lead) {
    const double scale = scale_of(witness);
    const double own_width = width_of(witness, lead.fit);
    const double own_weight = lead.weight * std::exp(std::min(0.0, lead.log_support));
    const double mending_width = std::max(least_width(witness), 1 + 2 * witness.spread);
    double widths = 0;
    for (const Rival& rival : witness.rivals) {
        // Within this, the rival would score as well. It cannot come nearer than the digits show.
        const double width = own_width * rival.weight / own_weight;
        if (width > 0.999 * least_width(witness)) {
            widths += std::min(
                width, std::max({mending_width, own_width, rival.may_fit_in_part ? scale / 5 : 0}));
        }
    }
    return std::min(1.0, window_probability(std::max(widths, own_width), scale) /
                             std::exp(std::max(0.0, lead.log_support)));
}

}  // namespace cartaudit::diagnosis
