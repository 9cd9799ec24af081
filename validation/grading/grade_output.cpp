#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <functional>
#include <nlohmann/json.hpp>

#include "grading/grade.hpp"

namespace cartaudit {
namespace {

constexpr std::array failures{Outcome::inaccurate, Outcome::refused, Outcome::accepted,
                              Outcome::unreadable, Outcome::unanswered};

nlohmann::ordered_json trial_json(const GradedTrial& graded) {
    const Trial& trial = graded.trial;
    nlohmann::ordered_json json;
    if (trial.point) {
        json = {{"lon", trial.point->lon}, {"lat", trial.point->lat}};
    }
    if (graded.error) {
        json["error"] = *graded.error;
        json["ulp"] = graded.ulps;
    }
    json["allowance"] = trial.allowance;  // An infinite one is written as null.
    json["outcome"] = outcome_name(graded.outcome);
    json["place"] = trial.place;
    json["input"] = trial.input;
    json["reference"] = nullptr;
    if (trial.truth) {
        json["reference"] = {(*trial.truth)[0].text, (*trial.truth)[1].text};
    }
    constexpr std::size_t longest_answer = 200;
    json["answer"] = graded.answer.substr(0, longest_answer);
    return json;
}

std::string place_text(const Trial& trial) {
    return trial.point
               ? fmt::format("lon {}, lat {} ({})", trial.point->lon, trial.point->lat, trial.place)
               : fmt::format("x {}, y {} ({})", trial.input[0], trial.input[1], trial.place);
}

std::string measure_text(const Grade& grade, const GradeMeasure& measure, std::string_view unit) {
    if (!measure.worst) {
        return "";
    }
    return fmt::format("error in {:<10} RMS {:.3g}, worst {:.3g} at {}\n", unit,
                       measure.summary.rms(), measure.summary.worst(),
                       place_text(grade.trials[*measure.worst].trial));
}

/// The gravest few of the trials that ended in `outcome`.
std::string failures_text(const Grade& grade, Outcome outcome) {
    constexpr std::array meanings{"past the tolerance", "no result, where there is one",
                                  "a result, where there is none", "not two numbers",
                                  "no line of output"};
    constexpr std::size_t shown = 5;
    std::vector<const GradedTrial*> failed;
    for (const GradedTrial& graded : grade.trials) {
        if (graded.outcome == outcome) {
            failed.push_back(&graded);
        }
    }
    if (failed.empty()) {
        return "";
    }
    std::ranges::stable_sort(failed, std::greater{}, &GradedTrial::error);
    std::string text = fmt::format("\n{} {}: {}\n", failed.size(), outcome_name(outcome),
                                   meanings.at(static_cast<std::size_t>(
                                       std::ranges::find(failures, outcome) - failures.begin())));
    for (std::size_t i = 0; i < std::min(shown, failed.size()); ++i) {
        const GradedTrial& graded = *failed[i];
        text += "  " + place_text(graded.trial);
        if (graded.error) {
            text += fmt::format(": off by {:.3g}", *graded.error);
        } else if (outcome != Outcome::unanswered) {
            text += ": " + in_quotes(graded.answer);
        }
        text += '\n';
    }
    return failed.size() > shown ? text + "  ... --format json lists them all\n" : text;
}

}  // namespace

std::string grade_text(const Grade& grade) {
    std::string text =
        fmt::format("{}, {}, {} points, seed {}\n", grade.projection,
                    grade.inverse ? "inverse" : "forward", grade.trials.size(), grade.seed);
    text += measure_text(grade, grade.error, "map units:");
    text += measure_text(grade, grade.ulps, "ulp:");
    if (const std::size_t apart = grade.count(Outcome::conditioning); apart != 0) {
        text += fmt::format("{} set apart: ill-conditioned, and within the input's own rounding\n",
                            apart);
    }
    for (const Outcome outcome : failures) {
        text += failures_text(grade, outcome);
    }
    text += '\n';
    for (const std::string& problem : grade.problems) {
        text += problem + '\n';
    }
    return text + fmt::format("{}: {} of {} points failed at a tolerance of {} map units\n",
                              grade.passed() ? "PASS" : "FAIL", grade.failed(), grade.trials.size(),
                              grade.tolerance);
}

std::string grade_json(const Grade& grade) {
    const auto worst = [&](const GradeMeasure& measure) {
        return measure.worst ? trial_json(grade.trials[*measure.worst]) : nullptr;
    };
    nlohmann::ordered_json json{{"schema", 1},
                                {"projection", grade.projection},
                                {"direction", grade.inverse ? "inverse" : "forward"},
                                {"tolerance", grade.tolerance},
                                {"seed", grade.seed},
                                {"passed", grade.passed()},
                                {"points", grade.trials.size()},
                                {"failed", grade.failed()},
                                {"problems", grade.problems},
                                {"worst", worst(grade.error)},
                                {"worst_ulp", worst(grade.ulps)},
                                {"rms", nullptr}};
    if (grade.error.worst) {
        json["rms"] = {{"error", grade.error.summary.rms()}, {"ulp", grade.ulps.summary.rms()}};
    }
    for (const Outcome outcome : {Outcome::passed, Outcome::conditioning}) {
        json["outcomes"][std::string(outcome_name(outcome))] = grade.count(outcome);
    }
    for (const Outcome outcome : failures) {
        json["outcomes"][std::string(outcome_name(outcome))] = grade.count(outcome);
    }
    for (const GradedTrial& graded : grade.trials) {
        json["results"].push_back(trial_json(graded));
    }
    return json.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace) + '\n';
}

}  // namespace cartaudit
