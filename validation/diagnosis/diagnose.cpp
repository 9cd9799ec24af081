#include "diagnosis/diagnose.hpp"

#include <algorithm>
#include <unordered_map>
#include <vector>

#include "diagnosis/searches.hpp"
#include "diagnosis/suggestions.hpp"

namespace cartaudit {
namespace {

/// Claims by something that they share. The groups are kept in the order in which they were opened.
template <class Key>
struct ClaimGroups {
    std::vector<Key> keys;
    std::unordered_map<Key, std::vector<const Claim*>> members;

    bool open(Key key) {
        const bool is_new = members.try_emplace(key).second;
        if (is_new) {
            keys.push_back(key);
        }
        return is_new;
    }

    void add_if_open(Key key, const Claim& claim) {
        if (const auto group = members.find(key); group != members.end()) {
            group->second.push_back(&claim);
        }
    }
};

void diagnose_case(const Case& source, const std::vector<ClaimResult*>& results) {
    diagnosis::Witnesses witnesses(source);
    std::vector<diagnosis::Witness*> wrong;
    ClaimGroups<const Statement*> columns;
    ClaimGroups<const Node*> users;
    for (ClaimResult* result : results) {
        witnesses.select(*result);
        if (!diagnosis::is_wrong_number(*result) || witnesses.of(*result->claim) == nullptr) {
            continue;
        }
        wrong.push_back(witnesses.of(*result->claim));
        const Statement& statement = *result->claim->statement;
        if (columns.open(&statement)) {
            for (const Node* coefficient : statement.readings[0].expression.coefficients()) {
                users.open(coefficient);
            }
        }
    }
    for (const Claim& claim : source.claims) {
        columns.add_if_open(claim.statement.get(), claim);
        for (const Node* variable : claim.statement->readings[0].expression.root()->free) {
            users.add_if_open(variable, claim);
        }
    }

    for (diagnosis::Witness* witness : wrong) {
        search_number(*witness);
    }
    for (const Node* coefficient : users.keys) {
        search_coefficient(coefficient, users.members[coefficient], witnesses);
    }
    for (const Statement* statement : columns.keys) {
        search_working(columns.members[statement], witnesses);
    }
    for (const diagnosis::Witness* witness : wrong) {
        witness->result->suggestions = suggestions_for(*witness);
    }
}

}  // namespace

void diagnose(AuditResult& result) {
    std::unordered_map<const Case*, std::vector<ClaimResult*>> by_case;
    for (ClaimResult& claim : result.claims) {
        by_case[claim.source].push_back(&claim);
    }
    for (const Case* source : result.cases) {
        const std::vector<ClaimResult*>& results = by_case[source];
        if (std::ranges::any_of(
                results, [](const ClaimResult* one) { return diagnosis::is_wrong_number(*one); })) {
            diagnose_case(*source, results);
        }
    }
}

}  // namespace cartaudit
