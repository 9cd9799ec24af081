#include "diagnosis/hearing.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "diagnosis/chance.hpp"

namespace cartaudit::diagnosis {
namespace {

std::vector<Witness*> spread_evenly(const std::vector<Witness*>& all, std::size_t count) {
    if (all.size() <= count) {
        return all;
    }
    // Steps of the golden ratio cannot fall in with a table's columns, as equal steps can.
    std::set<std::size_t> chosen;
    for (double share = 0; chosen.size() < count;
         share = std::fmod(share + 0.6180339887498949, 1)) {
        chosen.insert(static_cast<std::size_t>(share * static_cast<double>(all.size())));
    }
    std::vector<Witness*> some;
    some.reserve(count);
    for (const std::size_t index : chosen) {
        some.push_back(all[index]);
    }
    return some;
}

}  // namespace

Panel Panel::of(std::span<const Claim* const> claims, Witnesses& witnesses) {
    Panel panel;
    for (const Claim* claim : claims) {
        Witness* witness = witnesses.of(*claim);
        if (witness != nullptr && !std::isnan(witness->in_double)) {
            (witness->is_wrong ? panel.wrong : panel.right).push_back(witness);
        }
    }
    return panel;
}

Panel Panel::sample(std::size_t count) const {
    return {spread_evenly(wrong, count), spread_evenly(right, count)};
}

Hearing::Hearing(const Panel& panel, const Trial& trial) {
    // A number that is printed twice, or mirrored in a table, is evidence once.
    std::set<std::pair<double, double>> heard;
    for (const Witness* witness : panel.wrong) {
        const Fit& fit = wrong_fits.emplace_back(trial(*witness));
        if (heard.emplace(std::abs(witness->printed), std::round(std::abs(witness->gap))).second) {
            log_support += diagnosis::log_support(*witness, fit);
        }
        in_a_band = in_a_band || is_in_band(*witness, fit);
        if (fits(*witness, fit)) {
            ++fitted;
            log_best_luck = std::min(log_best_luck, log_luck(*witness, fit));
        }
        if (witness->agrees(fit)) {
            mends.add(witness->claim->id);
        }
    }
}

void Hearing::hear_right(const Panel& panel, const Trial& trial) {
    for (std::size_t i = 0; i < panel.right.size() && !is_refuted(); ++i) {
        const Witness& witness = *panel.right[i];
        const Fit fit = trial(witness);
        log_support += diagnosis::log_support(witness, fit);
        if (!witness.agrees(fit)) {
            breaks.add(witness.claim->id);
        }
    }
}

double Hearing::log_support_for(const Panel& panel, std::size_t index) const {
    return log_support - diagnosis::log_support(*panel.wrong[index], wrong_fits[index]);
}

}  // namespace cartaudit::diagnosis
