#include "diagnosis/suggestions.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "diagnosis/chance.hpp"
#include "diagnosis/diagnose.hpp"

namespace cartaudit::diagnosis {
namespace {

/// The model of luck is too rough to tell smaller chances apart.
constexpr double least_chance = 1e-9;

double share_of(const Witness& wrong, const Fit& fit) {
    return wrong.agrees(fit) ? 1 : 1 - std::abs(fit.left / wrong.gap);
}

std::string effect_in_words(const Witness& wrong, const Lead& lead) {
    const Fit& fit = lead.fit;
    const bool is_in_the_number = lead.slip->input.empty() && !lead.slip->replacement.empty();
    if (wrong.agrees(fit)) {
        if (std::abs(fit.left) > 0.5 + fit.slack) {
            return " That gives the printed digits, if they are cut off.";
        }
        if (is_in_the_number) {
            const bool is_right = lead.slip->replacement == wrong.result->correct;
            return is_right || std::abs(fit.left) <= 0.5 || wrong.spread == 0
                       ? ""
                       : " That is right, as nearly as its inputs' rounding allows.";
        }
        return std::abs(fit.left) <= 0.5
                   ? " That gives the printed digits."
                   : " That gives the printed number, as nearly as its inputs' rounding allows.";
    }
    const double percent = std::floor(1000 * share_of(wrong, fit)) / 10;
    if (is_in_the_number) {
        return fmt::format(" That closes {:.1f}% of the gap.", percent);
    }
    const double units = wrong.printed - fit.left;
    return fmt::format(
        " That gives {}, which closes {:.1f}% of the gap.",
        print_like(wrong.claim->number, units < 0, fmt::format("{:.0f}", std::abs(units))),
        percent);
}

std::string others_in_words(const Witness& wrong, const Lead& lead) {
    const std::size_t mends = lead.slip->mends.count - (wrong.agrees(lead.fit) ? 1 : 0);
    const std::size_t breaks = lead.slip->breaks.count;
    if (mends == 0 && breaks == 0) {
        return "";
    }
    return fmt::format(" It mends {} other claim{} and breaks {}.", mends, mends == 1 ? "" : "s",
                       breaks == 0   ? "none"
                       : breaks == 1 ? "one, " + lead.slip->breaks.ids[0]
                                     : std::to_string(breaks));
}

std::string chance_in_words(double chance) {
    if (chance < 1e-6) {
        return "under 1 in a million";
    }
    const double unit = std::pow(10.0, std::floor(std::log10(1 / chance)));
    const auto odds = static_cast<long>(std::round(1 / chance / unit) * unit);
    return odds < 1000      ? fmt::format("about 1 in {}", odds)
           : odds < 1000000 ? fmt::format("about 1 in {},000", odds / 1000)
                            : "about 1 in a million";
}

Suggestion in_words(const Witness& wrong, const Lead& lead) {
    const Slip& slip = *lead.slip;
    const double chance = std::max(least_chance, chance_of(wrong, lead));
    return {.kind = std::string(name_of(slip.kind)),
            .description = fmt::format("{}.{}{} The chance of so good a fit by luck is {}.",
                                       slip.guess, effect_in_words(wrong, lead),
                                       others_in_words(wrong, lead), chance_in_words(chance)),
            .input = slip.input,
            .replacement = slip.replacement,
            .share = share_of(wrong, lead.fit),
            .chance = chance,
            .mends = slip.mends.ids,
            .breaks = slip.breaks.ids};
}

/// Whether two leads are one slip, reached in two ways.
bool say_the_same(const Lead& a, const Lead& b) {
    const bool is_working = a.slip->replacement.empty();
    return a.slip->input == b.slip->input && a.slip->replacement == b.slip->replacement &&
           (!is_working || (a.slip->kind == b.slip->kind && a.slip->kind != SlipKind::ellipsoid &&
                            std::abs(a.fit.left - b.fit.left) < 1e-3));
}

}  // namespace

std::vector<Suggestion> suggestions_for(const Witness& wrong) {
    std::vector<const Lead*> leads;
    for (const Lead& lead : wrong.leads) {
        // Beside a stated cause that gives every digit, a near miss is of no interest.
        const bool is_outdone =
            wrong.result->verdict == Verdict::explained && !wrong.agrees(lead.fit);
        if (!is_outdone && chance_of(wrong, lead) <= greatest_chance) {
            leads.push_back(&lead);
        }
    }
    std::ranges::stable_sort(leads, {}, [&](const Lead* lead) {
        const bool mends_several = lead->slip->mends.count > 1 && lead->slip->breaks.count == 0;
        return std::pair{!mends_several, -log_merit(wrong, *lead)};
    });

    // A runner-up is shown if it mends the number, and is not far behind the best.
    constexpr std::size_t most_shown = 3;
    std::vector<Suggestion> suggestions;
    for (auto lead = leads.begin(); lead != leads.end() && suggestions.size() < most_shown;
         ++lead) {
        const bool is_new = std::none_of(leads.begin(), lead, [&](const Lead* earlier) {
            return say_the_same(*earlier, **lead);
        });
        const bool is_close = wrong.agrees((*lead)->fit) &&
                              log_merit(wrong, **lead) > log_merit(wrong, *leads[0]) - std::log(30);
        if (lead == leads.begin() || (is_new && is_close)) {
            suggestions.push_back(in_words(wrong, **lead));
        }
    }
    return suggestions;
}

}  // namespace cartaudit::diagnosis
