// What the audit found. Numbers from the reference are strings of established digits, and for a
// printed number they are in its unit.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "cases/case.hpp"

namespace cartaudit {

using NamedValues = std::vector<std::pair<std::string, std::string>>;

/// A reason why the audit fails. A paper's error is not one.
struct Problem {
    enum class Kind : std::uint8_t { pin, disagreement, unconverged, correction, error };
    Kind kind = Kind::error;
    std::string message;
};

/// Printed minus true. For a formula or a bound, left minus right at the worst point.
struct Gap {
    double absolute = 0;
    std::optional<double> relative;     ///< Of the true value, unless that is 0.
    std::optional<double> last_places;  ///< In units of the last printed digit.
};

enum class Severity : std::uint8_t {
    none,        ///< Confirmed or undetermined.
    last_digit,  ///< A slip in the last place, as docs/method.md defines it.
    minor,       ///< Under 1 part in 10,000.
    wrong,       ///< Larger, or a formula, bound, property or optimum that fails.
};

struct CauseResult {
    std::string why;
    std::string reference;
    bool reproduces = false;
    double share = 0;  ///< Of the gap, the part that it closes.
};

struct ReadingResult {
    std::string name;
    std::string reference;
    Verdict verdict = Verdict::confirmed;
};

/// How far the rounding of the printed coefficients moves a value; found with `impl/`.
struct RoundingResult {
    double low = 0;
    double high = 0;
    int supported_digits = 0;
};

/// A formula, bound or property, at the point where it fares worst.
struct RelationResult {
    std::string text;
    bool holds = false;
    unsigned points = 0;
    unsigned failures = 0;
    NamedValues at;
    std::string left;  ///< Empty where it has no value.
    std::string right;
};

struct OptimumResult {
    NamedValues printed;
    NamedValues best;  ///< The best coefficients found, to two more places than were printed.
    std::string value_at_printed;
    std::string best_value;
    double gain = 0;  ///< The fall in the value, as a fraction of it.
    unsigned starts = 0;
};

/// A likely cause found by search. It never changes a verdict.
struct Suggestion {
    std::string kind;
    std::string description;          ///< One sentence, for a reader.
    std::string input;                ///< The coefficient that it changes, if any.
    std::string replacement;          ///< What that coefficient, or the number, should read.
    double share = 1;                 ///< Of the gap, the part that it closes.
    double chance = 1;                ///< How likely so good a fit is by luck.
    std::vector<std::string> mends;   ///< The ids of the claims that it mends.
    std::vector<std::string> breaks;  ///< And of those that it spoils.
};

struct ClaimResult {
    const Case* source = nullptr;
    const Claim* claim = nullptr;

    std::optional<Verdict> verdict;  ///< None if the claim could not be evaluated.
    Severity severity = Severity::none;
    /// The true value; a relation's worked-out side at the worst point; an optimum's best value.
    std::string reference;
    std::optional<double> impl;
    std::string correct;  ///< The true value, rounded and set as the number was printed.
    std::optional<Gap> gap;

    std::vector<CauseResult> causes;
    std::vector<ReadingResult> readings;  ///< Empty unless the case names some.
    std::optional<std::pair<std::string, std::string>> range;
    std::optional<double> uncertainty;
    std::optional<RoundingResult> rounding;
    std::optional<RelationResult> relation;
    std::optional<RelationResult> corrected;
    std::optional<OptimumResult> optimum;
    std::vector<Suggestion> suggestions;
    std::vector<Problem> problems;
};

/// Results point into the cases, which must outlive them.
struct AuditResult {
    std::vector<const Case*> cases;
    std::vector<ClaimResult> claims;
    std::vector<InputError> errors;  ///< Files, definitions and claims that could not be read.
    std::string only;                ///< The selection, as a glob; empty for all.
    unsigned digits = 0;             ///< The digits that were asked for.

    [[nodiscard]] int exit_status() const;
};

}  // namespace cartaudit
