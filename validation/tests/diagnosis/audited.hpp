#pragma once

#include <boost/test/unit_test.hpp>
#include <string>
#include <vector>

#include "audit/audit.hpp"

namespace cartaudit::testing {

struct AuditedCase {
    explicit AuditedCase(const std::string& toml, const std::string& only = "")
        : cases{parse_case({toml}, "test.toml")}, result(audit(cases, {.only = only})) {
        BOOST_REQUIRE_MESSAGE(result.errors.empty(),
                              (result.errors.empty() ? "" : result.errors[0].what()));
    }

    /// The first suggestion for a claim, as "kind input replacement"; or "nothing".
    [[nodiscard]] std::string first(std::size_t claim = 0) const {
        const std::vector<Suggestion>& suggestions = result.claims.at(claim).suggestions;
        if (suggestions.empty()) {
            return "nothing";
        }
        std::string text = suggestions[0].kind;
        for (const std::string& part : {suggestions[0].input, suggestions[0].replacement}) {
            text += part.empty() ? "" : " " + part;
        }
        return text;
    }

    [[nodiscard]] const Suggestion& best(std::size_t claim = 0) const {
        return result.claims.at(claim).suggestions.at(0);
    }

    std::vector<Case> cases;
    AuditResult result;
};

}  // namespace cartaudit::testing
