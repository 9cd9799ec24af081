#include <algorithm>
#include <cmath>
#include <memory>

#include "diagnosis/chance.hpp"
#include "diagnosis/hearing.hpp"
#include "diagnosis/searches.hpp"
#include "diagnosis/working_slips.hpp"

namespace cartaudit::diagnosis {
namespace {

Trial trial_of(const WorkingSlip& slip, Witnesses& witnesses) {
    if (slip.expression) {
        const auto probe = std::make_shared<Probe>(slip.expression, witnesses.slow_parts());
        return [probe](const Witness& witness) {
            return witness.fit_of(probe->value(witness.inputs), *probe);
        };
    }
    return [&slip](const Witness& witness) {
        const auto slipped = [&](double truth) {
            return slip.of_result(truth * witness.place) / witness.place;
        };
        const double value = slipped(witness.truth());
        if (!std::isfinite(value)) {
            return Fit{NAN, 0};
        }
        return Fit{
            witness.printed - value,
            std::abs(slipped(witness.truth() + witness.spread) - value) + 1e-14 * std::abs(value)};
    };
}

/// A slip in the working may run through a column, or be in one cell. So the other cells can speak
/// for it, and not against it.
void record_working_slip(const WorkingSlip& slip, const Panel& panel, const Hearing& hearing) {
    const bool runs_through = hearing.fitted > 1 && !hearing.is_refuted();
    const auto throughout = std::make_shared<const Slip>(Slip{
        .kind = slip.kind, .guess = slip.guess, .mends = hearing.mends, .breaks = hearing.breaks});
    for (std::size_t i = 0; i < panel.wrong.size(); ++i) {
        Witness& witness = *panel.wrong[i];
        const Fit& fit = hearing.wrong_fits[i];
        if (!witness.wants_diagnosis() || !is_in_band(witness, fit)) {
            continue;
        }
        // Some rounding, or some ellipsoid, comes near any small error: those must reproduce it.
        const bool is_one_of_many =
            slip.kind == SlipKind::rounded_intermediate || slip.kind == SlipKind::ellipsoid;
        witness.rivals.push_back({slip.weight, !is_one_of_many});
        if (is_one_of_many ? !witness.agrees(fit) : !fits(witness, fit)) {
            continue;
        }
        const double support = hearing.log_support_for(panel, i) - std::log(2);
        if (runs_through && support > 0) {
            witness.leads.push_back({throughout, fit, slip.weight, support});
            continue;
        }
        Slip alone{.kind = slip.kind, .guess = slip.guess};
        if (witness.agrees(fit)) {
            alone.mends.add(witness.claim->id);
        }
        witness.leads.push_back({std::make_shared<const Slip>(std::move(alone)), fit, slip.weight});
    }
}

}  // namespace

void search_working(std::span<const Claim* const> column, Witnesses& witnesses) {
    const Panel all = Panel::of(column, witnesses);
    const Panel sample = all.sample(64);
    const auto hear = [](const Panel& panel, const Trial& trial) {
        Hearing hearing(panel, trial);
        if (hearing.fitted > 1) {
            hearing.hear_right(panel, trial);
        }
        return hearing;
    };
    for (const WorkingSlip& slip :
         working_slips(column.front()->statement->readings[0].expression.root())) {
        const Trial trial = trial_of(slip, witnesses);
        const Hearing first = hear(sample, trial);
        const bool goes_on = slip.of_result || (first.log_support > 0 && !first.is_refuted());
        if (goes_on && sample.size() < all.size()) {
            record_working_slip(slip, all, hear(all, trial));
        } else {
            record_working_slip(slip, sample, first);
        }
    }
}

}  // namespace cartaudit::diagnosis
