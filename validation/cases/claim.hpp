// What a paper asserts, compiled and ready to be judged.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "evaluation/expression.hpp"
#include "support/error.hpp"
#include "text/printed_number.hpp"

namespace cartaudit {

enum class Verdict : std::uint8_t {
    confirmed,
    truncated,
    rounded_inputs,
    explained,
    discrepant,
    undetermined,
};

/// In the order of `Verdict`.
inline constexpr std::array<std::string_view, 6> verdict_names{
    "confirmed", "truncated", "rounded-inputs", "explained", "discrepant", "undetermined"};

inline std::string_view name_of(Verdict verdict) {
    return verdict_names.at(static_cast<std::size_t>(verdict));
}

enum class ClaimKind : std::uint8_t { number, formula, bound, property, optimum };

inline std::string_view name_of(ClaimKind kind) {
    constexpr std::array<std::string_view, 5> names{"number", "formula", "bound", "property",
                                                    "optimum"};
    return names.at(static_cast<std::size_t>(kind));
}

/// A variable of a formula's domain. Its `value` runs between its limits as `share` runs from 0
/// to 1.
struct DomainVariable {
    std::string name;
    NodePtr share;
    Expression value;
};

/// One way to compute a claim: a reading of it, a stated cause, or its correction.
struct Variant {
    std::string name;  ///< The reading's name, or the cause's `why`.
    std::string text;  ///< The expression as typed.
    /// A number, the objective of an optimum, or the condition of a formula, bound or property.
    Expression expression;
    std::vector<DomainVariable> domain;
};

struct OptimumVariable {
    NodePtr coefficient;
    std::optional<double> lower;
    std::optional<double> upper;
};

/// The computing part of a claim. The cells of a table's column share one.
struct Statement {
    ClaimKind kind = ClaimKind::number;
    std::vector<Variant> readings;  ///< At least one; the first is the preferred one.
    std::vector<Variant> causes;
    std::optional<Variant> corrected;
    Expression uncertainty;
    unsigned points = 0;  ///< How many points of a domain are checked.
    std::vector<OptimumVariable> over;
    unsigned starts = 0;
};

struct Claim {
    std::string id;
    std::string where;
    std::string note;
    std::string unit;
    std::string printed;            ///< As it was given; for a formula with none, its text.
    std::vector<std::string> cell;  ///< Table, row and column; or empty.
    bool headline = false;
    Verdict expected = Verdict::confirmed;
    Location location;
    std::size_t block = 0;  ///< The index of its block among the case's sections.

    std::shared_ptr<const Statement> statement;
    PrintedNumber number;                ///< For a claim of a number.
    Bindings bindings;                   ///< A table row's variables.
    std::vector<std::string> own_names;  ///< What its `let` defines.
};

}  // namespace cartaudit
