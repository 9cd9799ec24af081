#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "diagnosis/chance.hpp"
#include "diagnosis/diagnose.hpp"
#include "diagnosis/hearing.hpp"
#include "diagnosis/misprints.hpp"
#include "diagnosis/relations.hpp"
#include "diagnosis/searches.hpp"

namespace cartaudit::diagnosis {
namespace {

/// An estimate of how far a slow value moves, in last places, as a coefficient goes from `from` to
/// `to`. The value is computed on a ladder of steps that grow fourfold, which all of the
/// coefficient's misprints share, and the mean slope is interpolated. Infinite once the ladder has
/// gone far past the gap.
double estimated_shift(const Witness& witness, const Setting& from, double to) {
    const double wanted = to - from.value;
    const double reach = 4 * (std::abs(witness.gap) + witness.spread + 1);
    double step = 0;
    double slope = 0;
    for (double next = std::copysign(32 * from.half_place, wanted); next != 0; next *= 4) {
        const double value =
            witness.probe->value(witness.inputs, {from.coefficient, from.value + next});
        const double next_slope = (value - witness.in_double) / witness.place / next;
        if (std::isnan(next_slope)) {
            break;
        }
        if (std::abs(next) >= std::abs(wanted)) {
            const double share = step == 0 ? 1 : (wanted - step) / (next - step);
            return wanted * (slope + share * (next_slope - slope));
        }
        if (std::abs(next_slope * next) > reach) {
            return HUGE_VAL;
        }
        step = next;
        slope = next_slope;
    }
    return wanted * slope;
}

class CoefficientSearch {
public:
    CoefficientSearch(const Node* coefficient, std::span<const Claim* const> users,
                      Witnesses& witnesses)
        : coefficient_(coefficient),
          printed_(*coefficient->printed),
          as_printed_(Setting::of(coefficient, printed_)),
          users_(users),
          witnesses_(witnesses),
          all_(Panel::of(users, witnesses)),
          sample_(all_.sample(is_slow_in_each_row() ? 4 : 24)) {}

    void run() {
        const std::vector<Misprint> misprints = misprints_behind(printed_);
        std::vector<std::pair<double, const Misprint*>> promising;
        for (const Misprint& misprint : misprints) {
            if (const std::optional<double> promise = screen(misprint)) {
                promising.emplace_back(*promise, &misprint);
            }
        }
        constexpr std::size_t most_heard_in_full = 4;
        std::ranges::stable_sort(promising, std::greater{}, [](const auto& p) { return p.first; });
        promising.resize(std::min(promising.size(), most_heard_in_full));
        for (const auto& [promise, misprint] : promising) {
            // One far behind the best would not be shown.
            if (promise > promising.front().first - std::log(1e4)) {
                hear_in_full(*misprint);
            }
        }
    }

private:
    /// Claims often share their integrals, but the rows of a table do not.
    [[nodiscard]] bool is_slow_in_each_row() const {
        return std::ranges::any_of(all_.wrong, [&](const Witness* witness) {
            return !witness->inputs.empty() && witness->probe->is_slow_in(coefficient_);
        });
    }

    static double weight_for(const Witness& witness, const Misprint& misprint) {
        return misprint.weight / static_cast<double>(witness.probe->coefficient_count());
    }

    static Trial exact_trial(const Setting& change) {
        return [change](const Witness& witness) {
            return witness.fit_of(witness.probe->value(witness.inputs, change), *witness.probe,
                                  change);
        };
    }

    /// A slow value is computed only where its estimate is near the printed number.
    [[nodiscard]] Trial quick_trial(const Setting& change) const {
        return [this, change](const Witness& witness) {
            if (witness.probe->is_slow_in(coefficient_)) {
                const double left =
                    witness.gap - estimated_shift(witness, as_printed_, change.value);
                if (!witness.is_wrong ||
                    std::abs(left) > std::abs(witness.gap) / 5 + witness.spread + 1) {
                    return Fit{left, witness.spread};
                }
            }
            return exact_trial(change)(witness);
        };
    }

    /// Adds `misprint` to the rivals of the sample, and scores it if it could be suggested.
    std::optional<double> screen(const Misprint& misprint) {
        const Setting change = Setting::of(coefficient_, meant_number(printed_, misprint));
        if (!std::isfinite(change.value)) {
            return std::nullopt;
        }
        // A change of sign can leap a valley that the ladder would stop in.
        const Trial quick = quick_trial(change);
        Hearing hearing(sample_, misprint.kind == SlipKind::sign ? exact_trial(change) : quick);
        if (!hearing.in_a_band) {
            return std::nullopt;
        }
        hearing.hear_right(sample_, hearing.fitted > 0 ? exact_trial(change) : quick);
        if (hearing.is_refuted()) {
            return std::nullopt;
        }
        double most_support = -HUGE_VAL;
        for (std::size_t i = 0; i < sample_.wrong.size(); ++i) {
            Witness& witness = *sample_.wrong[i];
            const double support = hearing.log_support_for(sample_, i);
            if (is_in_band(witness, hearing.wrong_fits[i])) {
                witness.rivals.push_back(
                    {weight_for(witness, misprint) * std::exp(std::min(0.0, support))});
            }
            if (fits(witness, hearing.wrong_fits[i])) {
                most_support =
                    std::max(most_support, support - log_luck(witness, hearing.wrong_fits[i]));
            }
        }
        const bool is_whole = sample_.wrong.size() == all_.wrong.size();
        if (most_support < -std::log(greatest_chance) || (!is_whole && hearing.log_support < 0)) {
            return std::nullopt;
        }
        return most_support + std::log(misprint.weight);
    }

    void hear_relations(const PrintedNumber& meant, Hearing& hearing) {
        for (const Claim* claim : users_) {
            if (claim->statement->kind == ClaimKind::number) {
                continue;
            }
            const auto [before, is_new] = held_as_printed_.try_emplace(claim);
            if (is_new) {
                const ClaimResult* known = witnesses_.result_of(*claim);
                before->second =
                    known != nullptr && known->relation && known->readings.empty()
                        ? known->verdict != Verdict::discrepant
                        : holds_with(witnesses_.source(), *claim, coefficient_, printed_);
            }
            const std::optional<bool> after =
                holds_with(witnesses_.source(), *claim, coefficient_, meant);
            if (before->second && after && after != before->second) {
                (*after ? hearing.mends : hearing.breaks).add(claim->id);
                hearing.fitted += *after ? 1 : 0;
            }
        }
    }

    void hear_in_full(const Misprint& misprint) {
        const PrintedNumber meant = meant_number(printed_, misprint);
        const Trial trial = exact_trial(Setting::of(coefficient_, meant));
        Hearing hearing(all_, trial);
        hearing.hear_right(all_, trial);
        hear_relations(meant, hearing);
        if (hearing.is_refuted()) {
            return;
        }
        const auto slip = std::make_shared<const Slip>(
            Slip{misprint.kind,
                 fmt::format("The coefficient {} = {} {}, and stand for {}", coefficient_->text,
                             printed_.text, what_befell(misprint), meant.text),
                 coefficient_->text, meant.text, hearing.mends, hearing.breaks});
        for (std::size_t i = 0; i < all_.wrong.size(); ++i) {
            Witness& witness = *all_.wrong[i];
            if (!witness.wants_diagnosis() || !fits(witness, hearing.wrong_fits[i])) {
                continue;
            }
            const double weight = weight_for(witness, misprint);
            if (std::ranges::count(sample_.wrong, &witness) == 0) {
                witness.rivals.push_back({weight});
            }
            witness.leads.push_back(
                {slip, hearing.wrong_fits[i], weight, hearing.log_support_for(all_, i)});
        }
    }

    const Node* coefficient_;
    const PrintedNumber& printed_;
    Setting as_printed_;
    std::span<const Claim* const> users_;
    Witnesses& witnesses_;
    Panel all_;
    Panel sample_;
    std::map<const Claim*, std::optional<bool>> held_as_printed_;
};

}  // namespace

void search_coefficient(const Node* coefficient, std::span<const Claim* const> users,
                        Witnesses& witnesses) {
    CoefficientSearch(coefficient, users, witnesses).run();
}

}  // namespace cartaudit::diagnosis
