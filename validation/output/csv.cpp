#include "output/csv.hpp"

#include <fmt/format.h>

#include <ostream>
#include <string>
#include <vector>

#include "output/text.hpp"
#include "text/csv.hpp"

namespace cartaudit {

void write_csv(const AuditResult& result, std::ostream& out) {
    const auto number = [](std::optional<double> value) {
        return value ? fmt::format("{}", *value) : "";
    };
    out << csv_row({"source", "id", "where", "kind", "printed", "reference", "impl", "verdict",
                    "expected", "last_places", "relative_error", "finding", "problems"});
    for (const ClaimResult& row : result.claims) {
        const Claim& claim = *row.claim;
        std::vector<std::string> problems;
        problems.reserve(row.problems.size());
        for (const Problem& problem : row.problems) {
            problems.push_back(problem.message);
        }
        out << csv_row({row.source->id, claim.id, claim.where,
                        std::string(name_of(claim.statement->kind)), claim.printed, row.reference,
                        number(row.impl), std::string(row.verdict ? name_of(*row.verdict) : ""),
                        std::string(name_of(claim.expected)),
                        number(row.gap ? row.gap->last_places : std::nullopt),
                        number(row.gap ? row.gap->relative : std::nullopt),
                        fmt::format("{}", fmt::join(describe_finding(row), "; ")),
                        fmt::format("{}", fmt::join(problems, "; "))});
    }
}

}  // namespace cartaudit
