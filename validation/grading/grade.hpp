// Judges another implementation's answers.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "accuracy/sweep.hpp"
#include "grading/trials.hpp"

namespace cartaudit {

enum class Outcome : std::uint8_t {
    passed,
    conditioning,  ///< An ill-conditioned input, whose rounding alone explains the answer.
    inaccurate,    ///< Past the tolerance and the allowance together.
    refused,       ///< No result, where there is one.
    accepted,      ///< A result, where there is none.
    unreadable,
    unanswered,
};

std::string_view outcome_name(Outcome outcome);

struct GradedTrial {
    Trial trial;
    Outcome outcome = Outcome::unanswered;
    std::string answer;
    std::optional<double> error;  ///< In map units; on the ground for an inverse.
    double ulps = 0;
};

/// One measure of the error, over the trials whose outcome is not `conditioning`.
struct GradeMeasure {
    ErrorSummary summary;
    std::optional<std::size_t> worst;  ///< The index of its trial.
};

struct Grade {
    std::string projection;
    bool inverse = false;
    double tolerance = 0;
    std::uint64_t seed = 0;
    std::vector<GradedTrial> trials;
    GradeMeasure error;
    GradeMeasure ulps;
    std::vector<std::string> problems;  ///< With the run as a whole.

    [[nodiscard]] std::size_t count(Outcome outcome) const;
    [[nodiscard]] std::size_t failed() const;
    [[nodiscard]] bool passed() const { return failed() == 0 && problems.empty(); }
};

/// One line for each trial, in digits that read back as the same doubles.
std::string input_lines(const std::vector<Trial>& trials);

/// The lines of `output`, less blank ones and comments.
std::vector<std::string> answer_lines(std::string_view output);

/// Fills in `grade`, whose direction and tolerance are set, from one answer to each trial.
void judge_answers(Grade& grade, const std::vector<Trial>& trials,
                   const std::vector<std::string>& answers, const impl::Ellipsoid& surface);

std::string grade_text(const Grade& grade);
/// schema/grade.schema.json describes it.
std::string grade_json(const Grade& grade);

}  // namespace cartaudit
