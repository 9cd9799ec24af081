#include <fmt/core.h>

#include <cmath>

#include "diagnosis/chance.hpp"
#include "diagnosis/misprints.hpp"
#include "diagnosis/searches.hpp"

namespace cartaudit::diagnosis {

void search_number(Witness& wrong) {
    const PrintedNumber& printed = wrong.claim->number;
    const double noise = 1e-15 * std::abs(wrong.gap);
    for (const Misprint& misprint : misprints_behind(printed)) {
        const int coarser = misprint.exponent - printed.exponent;
        const double meant_place = coarser == 0 ? 1 : std::pow(10.0, coarser);
        Fit fit;
        bool is_lead = false;
        const bool keeps_digits =
            misprint.kind == SlipKind::sign || misprint.kind == SlipKind::decimal_point;
        if (keeps_digits) {
            const double factor = misprint.kind == SlipKind::sign ? -1 : 1 / meant_place;
            fit = {wrong.printed - factor * wrong.truth(),
                   std::abs(factor) * (wrong.spread + noise)};
            is_lead = fits(wrong, fit);
        } else {
            // Some changed digit is near any number, so only one that gives the true digits counts.
            fit = {wrong.gap - printed_less_meant(printed, misprint),
                   wrong.spread + noise + std::fdim(meant_place, 1) / 2};
            const Fit as_meant{fit.left / meant_place, (wrong.spread + noise) / meant_place};
            is_lead = printed.continues ? wrong.agrees(as_meant)
                                        : std::abs(as_meant.left) <= 0.5 + as_meant.slack;
        }
        if (is_in_band(wrong, fit)) {
            wrong.rivals.push_back({misprint.weight, keeps_digits});
        }
        if (is_lead) {
            Slip slip{.kind = misprint.kind, .replacement = meant_number(printed, misprint).text};
            slip.guess = fmt::format("The number {}, and stand for {}", what_befell(misprint),
                                     slip.replacement);
            if (wrong.agrees(fit)) {
                slip.mends.add(wrong.claim->id);
            }
            wrong.leads.push_back(
                {std::make_shared<const Slip>(std::move(slip)), fit, misprint.weight});
        }
    }
}

}  // namespace cartaudit::diagnosis
