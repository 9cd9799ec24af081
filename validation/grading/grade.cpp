#include "grading/grade.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <cmath>
#include <numbers>
#include <set>

#include "catalogue/proj_number.hpp"

namespace cartaudit {
namespace {

/// How libraries say that there is no result.
bool means_no_result(std::string word) {
    static const std::set<std::string> marks{"*", "nan", "inf", "infinity", "null", "none"};
    word.erase(0, word.find_first_not_of("+-"));
    std::ranges::transform(word, word.begin(), [](unsigned char c) { return std::tolower(c); });
    return marks.contains(word);
}

/// An ulp is that of the larger coordinate, so that an error which is nothing on the map is not
/// counted as vast. For an inverse it is at least what one ulp of the input is worth.
void measure_answer(GradedTrial& graded, const std::array<double, 2>& answer, bool inverse,
                    const impl::Ellipsoid& surface) {
    constexpr double vast = 1e300;
    const std::vector<Established>& truth = *graded.trial.truth;
    const double size = std::max(std::abs(truth[0].nearest), std::abs(truth[1].nearest));
    double error = std::hypot(error_of(answer[0], truth[0]), error_of(answer[1], truth[1]));
    double unit = ulp(size);
    if (inverse) {
        const auto sum = [](const Established& value) {
            return static_cast<long double>(value.nearest) + value.remainder;
        };
        error = ground_distance({sum(truth[0]), sum(truth[1])}, {answer[0], answer[1]}, surface);
        unit = std::max(unit * surface.a * std::numbers::pi / 180, graded.trial.allowance / 4);
    }
    graded.error = std::min(error, vast);
    graded.ulps = std::min(error / (size == 0 ? ulp(surface.a) : unit), vast);
}

Outcome judge_answer(GradedTrial& graded, const Grade& grade, const impl::Ellipsoid& surface) {
    const Trial& trial = graded.trial;
    const std::vector<std::string> words = split_words(graded.answer, " \t,");
    if (!words.empty() &&
        (means_no_result(words[0]) || (words.size() > 1 && means_no_result(words[1])))) {
        if (!trial.truth) {
            return Outcome::passed;
        }
        return trial.on_edge ? Outcome::conditioning : Outcome::refused;
    }
    if (words.size() < 2) {
        return Outcome::unreadable;
    }
    std::array<double, 2> answer{};
    try {
        answer = {ProjNumber(words[0], grade.inverse).to_double(),
                  ProjNumber(words[1], grade.inverse).to_double()};
    } catch (const InputError&) {
        return Outcome::unreadable;
    }
    if (!trial.truth) {
        return trial.on_edge ? Outcome::conditioning : Outcome::accepted;
    }

    measure_answer(graded, answer, grade.inverse, surface);
    const bool ill_conditioned = trial.allowance > 256 * ulp(surface.a);
    if (ill_conditioned && *graded.error <= trial.allowance) {
        return Outcome::conditioning;
    }
    return *graded.error <= grade.tolerance + trial.allowance ? Outcome::passed
                                                              : Outcome::inaccurate;
}

}  // namespace

std::string_view outcome_name(Outcome outcome) {
    constexpr std::array names{"passed",   "conditioning", "inaccurate", "refused",
                               "accepted", "unreadable",   "unanswered"};
    return names.at(static_cast<std::size_t>(outcome));
}

std::size_t Grade::count(Outcome outcome) const {
    return static_cast<std::size_t>(std::ranges::count(trials, outcome, &GradedTrial::outcome));
}

std::size_t Grade::failed() const {
    return trials.size() - count(Outcome::passed) - count(Outcome::conditioning);
}

std::string input_lines(const std::vector<Trial>& trials) {
    std::string text;
    for (const Trial& trial : trials) {
        text += fmt::format("{} {}\n", trial.input[0], trial.input[1]);
    }
    return text;
}

std::vector<std::string> answer_lines(std::string_view output) {
    std::vector<std::string> lines = split_words(output, "\r\n");
    std::erase_if(lines, [](const std::string& line) {
        const std::size_t start = line.find_first_not_of(" \t");
        return start == std::string::npos || line[start] == '#';
    });
    return lines;
}

void judge_answers(Grade& grade, const std::vector<Trial>& trials,
                   const std::vector<std::string>& answers, const impl::Ellipsoid& surface) {
    for (std::size_t i = 0; i < trials.size(); ++i) {
        GradedTrial& graded = grade.trials.emplace_back(GradedTrial{trials[i]});
        if (i < answers.size()) {
            graded.answer = answers[i];
            graded.outcome = judge_answer(graded, grade, surface);
        }
        if (graded.error && graded.outcome != Outcome::conditioning) {
            grade.error.worst = grade.error.summary.add(*graded.error) ? i : grade.error.worst;
            grade.ulps.worst = grade.ulps.summary.add(graded.ulps) ? i : grade.ulps.worst;
        }
    }
}

}  // namespace cartaudit
