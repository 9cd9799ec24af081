#include "output/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <ostream>

namespace cartaudit {
namespace {

/// A user's text on one line, with nothing that a terminal would obey.
std::string one_line(std::string text) {
    std::ranges::replace_if(
        text, [](char c) { return static_cast<unsigned char>(c) < 0x20U || c == 0x7F; }, ' ');
    return text;
}

std::string listed(const NamedValues& values) {
    std::vector<std::string> parts;
    for (const auto& [name, value] : values) {
        parts.push_back(fmt::format("{} = {}", name, value));
    }
    return fmt::format("{}", fmt::join(parts, ", "));
}

std::string relation_outcome(const RelationResult& relation) {
    if (relation.holds) {
        return relation.at.empty() ? "holds"
                                   : fmt::format("holds in all {} checks", relation.points);
    }
    const auto shown = [](const std::string& side) { return side.empty() ? "no value" : side; };
    const std::string sides =
        fmt::format("{} against {}", shown(relation.left), shown(relation.right));
    return relation.at.empty()
               ? "fails: " + sides
               : fmt::format("fails in {} of {} checks; at {}: {}", relation.failures,
                             relation.points, listed(relation.at), sides);
}

std::string headline_of(const ClaimResult& result) {
    if (!result.verdict) {
        return "";
    }
    if (result.relation) {
        return (result.readings.empty() ? "" : "in the first reading, it ") +
               relation_outcome(*result.relation);
    }
    if (result.optimum) {
        return fmt::format("value {}, best found {}", result.optimum->value_at_printed,
                           result.optimum->best_value);
    }
    return fmt::format("printed {}, true {}", result.claim->printed, result.reference);
}

/// Whether only its pin is at fault. A table audited with --check has no case text to hold one.
bool can_be_pinned(const ClaimResult& result) {
    return result.problems.size() == 1 && result.problems[0].kind == Problem::Kind::pin &&
           !result.source->text.utf8.empty();
}

void describe_number(const ClaimResult& result, std::vector<std::string>& lines) {
    const Gap& gap = *result.gap;
    if (result.verdict != Verdict::undetermined) {
        lines.push_back(fmt::format(
            "should read {}: off by {:.3g} in the last place{}", result.correct,
            std::abs(*gap.last_places),
            gap.relative ? fmt::format(", {:.2g} relatively", std::abs(*gap.relative)) : ""));
    }
    if (result.uncertainty) {
        lines.push_back(fmt::format("the standard error is {:.2g}", *result.uncertainty));
    }
    if (result.rounding) {
        lines.push_back(fmt::format(
            "the printed coefficients allow {:.10g} to {:.10g}, and support {} digits",
            result.rounding->low, result.rounding->high, result.rounding->supported_digits));
    }
    for (const CauseResult& cause : result.causes) {
        const std::string effect = cause.reproduces ? "which reproduces it"
                                   : cause.share > 0
                                       ? fmt::format("which closes {:.1f}% of the gap",
                                                     std::floor(1000 * cause.share) / 10)
                                       : "which is no nearer";
        lines.push_back(fmt::format("cause: {} gives {}, {}", cause.why, cause.reference, effect));
    }
}

}  // namespace

std::vector<std::string> describe_finding(const ClaimResult& result) {
    std::vector<std::string> lines;
    if (!result.verdict || result.verdict == Verdict::confirmed) {
        return lines;
    }
    if (result.optimum) {
        const double gain = result.optimum->gain;  // It is 0 where the value is.
        lines.push_back(fmt::format("{} lowers the value{}", listed(result.optimum->best),
                                    gain != 0 ? fmt::format(" by {:.2g}, relatively", gain) : ""));
    } else if (!result.relation) {
        describe_number(result, lines);
    }
    if (result.corrected) {
        lines.push_back("as corrected, it " + relation_outcome(*result.corrected));
    }
    for (const ReadingResult& reading : result.readings) {
        const std::string value = result.relation ? "" : " gives " + reading.reference;
        lines.push_back(
            fmt::format("reading: {}{} ({})", reading.name, value, name_of(reading.verdict)));
    }
    for (const Suggestion& suggestion : result.suggestions) {
        lines.push_back("suggestion: " + suggestion.description);
    }
    return lines;
}

void write_text(const AuditResult& result, std::ostream& out) {
    constexpr std::size_t widest_name = 48;
    std::size_t width = 0;
    for (const ClaimResult& claim : result.claims) {
        width = std::max(
            width, std::min(widest_name, claim.source->id.size() + 1 + claim.claim->id.size()));
    }

    std::array<std::size_t, verdict_names.size()> counts{};
    std::size_t failures = 0;
    for (const ClaimResult& claim : result.claims) {
        out << fmt::format("{:<15} {:<{}}  {}\n",
                           claim.verdict ? name_of(*claim.verdict) : "not evaluated",
                           one_line(claim.source->id + "/" + claim.claim->id), width,
                           one_line(headline_of(claim)));
        for (const std::string& line : describe_finding(claim)) {
            out << fmt::format("{:<18}{}\n", "", one_line(line));
        }
        for (const Problem& problem : claim.problems) {
            out << fmt::format("{:<18}{}: {}\n", "  FAILED", one_line(claim.claim->location.text()),
                               one_line(problem.message));
        }
        if (claim.verdict) {
            ++counts.at(static_cast<std::size_t>(*claim.verdict));
        }
        failures += claim.problems.empty() ? 0 : 1;
    }

    std::vector<std::string> totals;
    for (std::size_t i = 0; i < counts.size(); ++i) {
        if (counts.at(i) > 0) {
            totals.push_back(fmt::format("{} {}", counts.at(i), verdict_names.at(i)));
        }
    }
    out << fmt::format("\n{} claim{}{}{}\n", result.claims.size(),
                       result.claims.size() == 1 ? "" : "s", totals.empty() ? "" : ": ",
                       fmt::join(totals, ", "));
    if (!result.errors.empty()) {
        out << fmt::format("{} error{} in the input.\n", result.errors.size(),
                           result.errors.size() == 1 ? "" : "s");
    }
    if (failures > 0) {
        out << fmt::format("{} not as expected: see FAILED above.{}\n", failures,
                           std::ranges::any_of(result.claims, can_be_pinned)
                               ? " After review, 'cartaudit pin FILE' accepts a verdict."
                               : "");
    } else if (result.exit_status() == exit_ok) {
        out << "Every verdict is as pinned, and the two sides agree.\n";
    }
}

}  // namespace cartaudit
