#include "audit/audit.hpp"

#include <fmt/core.h>
#include <fnmatch.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <functional>

#include "audit/judges.hpp"
#include "audit/result_bytes.hpp"
#include "diagnosis/diagnose.hpp"
#include "evaluation/reference_value.hpp"
#include "support/processes.hpp"
#include "support/progress.hpp"

namespace cartaudit {
namespace {

ClaimResult judge_reading(const Claim& claim, const Variant& reading, unsigned digits) {
    switch (claim.statement->kind) {
        case ClaimKind::number:
            return judge_number(claim, reading, digits);
        case ClaimKind::optimum:
            return judge_optimum(claim, reading, digits);
        default:
            return judge_relation(claim, reading, digits);
    }
}

void add_problems(ClaimResult& result, const ClaimResult& other) {
    result.problems.insert(result.problems.end(), other.problems.begin(), other.problems.end());
}

/// The preferred reading's result, `undetermined` if the readings cannot settle a verdict.
ClaimResult weigh_readings(const Claim& claim, unsigned digits) {
    const Statement& statement = *claim.statement;
    ClaimResult result = judge_reading(claim, statement.readings[0], digits);
    if (statement.uncertainty) {
        result.uncertainty = std::abs(impl_value(statement.uncertainty, claim.bindings));
    }

    bool settled = true;
    for (const Variant& reading : statement.readings) {
        const bool is_preferred = &reading == statement.readings.data();
        const ClaimResult other =
            is_preferred ? ClaimResult{} : judge_reading(claim, reading, digits);
        const ClaimResult& own = is_preferred ? result : other;
        add_problems(result, other);
        settled = settled && own.verdict == result.verdict;
        if (result.uncertainty) {
            const double half = claim.number.last_place() / 2;
            const double noise = 3 * *result.uncertainty;
            const bool is_exact = noise <= half && own.verdict == Verdict::confirmed;
            settled = settled && (is_exact || std::abs(own.gap->absolute) > noise + half);
        }
        if (!reading.name.empty()) {
            result.readings.push_back({reading.name, own.reference, *own.verdict});
        }
    }
    if (!settled) {
        result.verdict = Verdict::undetermined;
    }
    if (!result.readings.empty() || !settled) {
        const auto size = [](const std::string& text) {
            return std::strtold(text.c_str(), nullptr);
        };
        result.range = {result.reference, result.reference};
        for (const ReadingResult& reading : result.readings) {
            result.range->first =
                std::ranges::min(result.range->first, reading.reference, {}, size);
            result.range->second =
                std::ranges::max(result.range->second, reading.reference, {}, size);
        }
    }
    return result;
}

Severity severity_of(const ClaimResult& result, ClaimKind kind) {
    if (result.verdict == Verdict::confirmed || result.verdict == Verdict::undetermined) {
        return Severity::none;
    }
    if (result.verdict == Verdict::truncated || result.verdict == Verdict::rounded_inputs) {
        return Severity::last_digit;
    }
    if (kind != ClaimKind::number && kind != ClaimKind::optimum) {
        return Severity::wrong;
    }
    const double relative = std::abs(result.gap->relative.value_or(1));
    const double units = std::abs(result.gap->last_places.value_or(HUGE_VAL));
    if ((units < 10 && relative < 0.01) || (units < 1.5 && relative < 0.1)) {
        return Severity::last_digit;
    }
    return relative < 1e-4 ? Severity::minor : Severity::wrong;
}

ClaimResult evaluate(const Claim& claim, unsigned digits) {
    const Statement& statement = *claim.statement;
    ClaimResult result = weigh_readings(claim, digits);
    if (statement.kind == ClaimKind::number && result.gap->absolute != 0 &&
        (result.verdict == Verdict::discrepant || result.verdict == Verdict::undetermined)) {
        try_causes(claim, digits, result);
    }
    if (statement.corrected) {
        const ClaimResult corrected = judge_relation(claim, *statement.corrected, digits);
        add_problems(result, corrected);
        result.corrected = corrected.relation;
        if (!corrected.relation->holds) {
            result.problems.push_back(
                {Problem::Kind::correction,
                 fmt::format("the corrected form fails too, in {} of {} checks",
                             corrected.relation->failures, corrected.relation->points)});
        }
    }
    result.severity = severity_of(result, statement.kind);
    if (result.verdict != claim.expected) {
        result.problems.push_back(
            {Problem::Kind::pin, fmt::format("it is {}, but is pinned as {}",
                                             name_of(*result.verdict), name_of(claim.expected))});
    }
    return result;
}

/// Whether its work is in distortion measures, which threads share and which are remembered.
bool has_a_measure(const ClaimResult& result) {
    return result.claim->statement->readings[0].expression.root()->costly;
}

/// Fills in `results`, which hold only their claims so far.
void judge_all(std::vector<ClaimResult>& results, unsigned digits, unsigned processes) {
    SharedTasks tasks;
    for (std::size_t i = 0; i < results.size(); ++i) {
        if (!has_a_measure(results[i])) {
            tasks.light.push_back(i);
        } else if (tasks.heavy.empty() ||
                   results[tasks.heavy.back().front()].source != results[i].source) {
            tasks.heavy.push_back({i});
        } else {
            tasks.heavy.back().push_back(i);
        }
    }
    std::ranges::stable_sort(tasks.heavy, std::greater(),
                             [](const std::vector<std::size_t>& group) { return group.size(); });

    const auto judged = [&](std::size_t i) {
        return judge(*results[i].source, *results[i].claim, digits);
    };
    tasks.run_here = [&](std::size_t i) { results[i] = judged(i); };
    tasks.run_in_child = [&](std::size_t i, std::ostream& out) { write_bytes(judged(i), out); };
    tasks.collect = [&](std::size_t i, std::istream& in) {
        ClaimResult result = read_bytes(in);
        result.source = results[i].source;
        result.claim = results[i].claim;
        results[i] = std::move(result);
    };
    Progress progress(results.size());
    tasks.report = [&](std::size_t done) { progress.show(done, "claims"); };
    share_among_processes(tasks, processes);
}

}  // namespace

std::optional<double> compare_sides(const Expression& expression, const Bindings& bindings,
                                    const Ball& truth, ClaimResult& result) {
    const ImplCheck check = check_impl(expression, bindings, truth);
    if (!check.disagreement.empty()) {
        result.problems.push_back({Problem::Kind::disagreement, check.disagreement});
    }
    return check.value;
}

ClaimResult judge(const Case& source, const Claim& claim, unsigned digits) {
    ClaimResult result;
    try {
        result = evaluate(claim, std::max(digits, least_digits));
    } catch (const reference::NotConverged& error) {
        result.problems.push_back(
            {Problem::Kind::unconverged, fmt::format("not converged: {}", error.what())});
    } catch (const std::domain_error& error) {
        result.problems.push_back(
            {Problem::Kind::error,
             fmt::format("{}; check the expression and its inputs", error.what())});
    } catch (const InputError& error) {
        result.problems.push_back({Problem::Kind::error, error.what()});
    }
    result.source = &source;
    result.claim = &claim;
    return result;
}

bool selects(const std::string& only, const Case& source, const std::string& id) {
    return only.empty() || fnmatch(only.c_str(), (source.id + "/" + id).c_str(), 0) == 0;
}

AuditResult audit(std::span<const Case> cases, const AuditOptions& options) {
    AuditResult result{.only = options.only, .digits = std::max(options.digits, least_digits)};
    std::size_t claims = 0;
    for (const Case& source : cases) {
        claims += source.claims.size();
    }
    result.claims.reserve(claims);
    for (const Case& source : cases) {
        result.cases.push_back(&source);
        result.errors.insert(result.errors.end(), source.errors.begin(), source.errors.end());
        for (const Claim& claim : source.claims) {
            if (selects(options.only, source, claim.id)) {
                result.claims.push_back({.source = &source, .claim = &claim});
            }
        }
    }
    judge_all(result.claims, result.digits, options.processes);
    diagnose(result);
    return result;
}

int AuditResult::exit_status() const {
    int status = claims.empty() ? exit_check_failed : exit_ok;
    for (const ClaimResult& claim : claims) {
        for (const Problem& problem : claim.problems) {
            status = std::max<int>(
                status, problem.kind == Problem::Kind::error ? exit_bad_input : exit_check_failed);
        }
    }
    return errors.empty() ? status : exit_bad_input;
}

}  // namespace cartaudit
