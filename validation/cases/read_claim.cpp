#include "cases/read_claim.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <utility>

#include "cases/units.hpp"
#include "expression/syntax.hpp"
#include "support/limits.hpp"

namespace cartaudit {
namespace {

/// Compiles the text of a claim, a reading or a cause, in its scope.
using Compile = std::function<Variant(const Field& text, const Scope& scope)>;

const std::vector<Field>& list_in(const Field& entry, std::string_view key) {
    static const std::vector<Field> none;
    const Field* list = entry.find(key);
    return list != nullptr ? list->array() : none;
}

Scope with_lets(const Field& entry, const Scope& outer) {
    const Field* lets = entry.find("let");
    if (lets == nullptr) {
        return outer;
    }
    Scope scope = outer.overriding();
    for (const Field& let : lets->table()) {
        scope.define(let.key, let.expression());
    }
    return scope;
}

/// The text and the scope of the preferred reading, which causes and corrections build on.
struct Preferred {
    const Field* text;
    Scope scope;
};

Preferred add_readings(Statement& statement, const Field& entry, const std::string& key,
                       const Field* text, const Scope& outer, const Compile& compile) {
    const Scope scope = with_lets(entry, outer);
    std::optional<Preferred> preferred;
    for (const Field& reading : list_in(entry, "readings")) {
        reading.allow_only({"name", "let", key});
        const Preferred own{
            reading.find(key) == nullptr && text != nullptr ? text : &reading.at(key),
            with_lets(reading, scope)};
        statement.readings.push_back(compile(*own.text, own.scope));
        statement.readings.back().name = reading.at("name").string();
        preferred = preferred.value_or(own);
    }
    if (!preferred) {
        preferred = {text != nullptr ? text : &entry.at(key), scope};
        statement.readings.push_back(compile(*preferred->text, scope));
    }
    return *preferred;
}

/// `limits` is [from, to].
std::pair<SourceText, SourceText> read_limits(const Field& limits) {
    if (limits.array().size() != 2) {
        limits.fail(in_quotes(limits.key) + " needs two limits, such as [\"0\", \"90deg\"]");
    }
    return {limits.items[0].expression(), limits.items[1].expression()};
}

struct Domain {
    Scope scope;
    std::vector<DomainVariable> variables;

    void add(const std::string& name, const SourceText& from, const SourceText& to) {
        for (const SourceText& limit : {from, to}) {
            try {
                (void)parse_expression(limit.text);
            } catch (const InputError& error) {
                throw error.at(limit.location);
            }
        }
        const std::string share = "share_of_the_way_along_" + name;
        scope.define(name,
                     {fmt::format("({})*(1 - {}) + ({})*{}", from.text, share, to.text, share),
                      from.location});
        variables.push_back({name, scope.declare(share, from.location)});
    }
};

Domain read_domain(const Field& entry, const Scope& outer, bool over_the_globe) {
    Domain domain{outer.overriding()};
    const Field* table = entry.find("domain");
    for (const Field& limits : table != nullptr ? table->table() : std::vector<Field>{}) {
        const auto [from, to] = read_limits(limits);
        domain.add(limits.key, from, to);
    }
    for (const auto& [name, limit] : {std::pair{"lon", "180deg"}, {"lat", "90deg"}}) {
        if (over_the_globe && (table == nullptr || table->find(name) == nullptr)) {
            domain.add(name, {std::string("-") + limit, entry.location}, {limit, entry.location});
        }
    }
    return domain;
}

bool is_made_of(const Node& condition, ClaimKind kind) {
    if (condition.op == Op::both) {
        return is_made_of(*condition.args[0], kind) && is_made_of(*condition.args[1], kind);
    }
    return kind == ClaimKind::bound ? condition.op == Op::less || condition.op == Op::less_equal
                                    : condition.op == Op::equal;
}

NodePtr property_condition(const Field& property, const Field& projection, const Scope& outer) {
    const std::string& name = property.string();
    if (name != "equal-area" && name != "conformal") {
        property.fail("unknown property " + in_quotes(name) +
                      "; write \"equal-area\" or \"conformal\"");
    }
    Scope scope;
    scope.assign("P", outer.compile(projection.expression(), Type::projection), {});
    scope.assign("lon", outer.compile({"lon"}), {});
    scope.assign("lat", outer.compile({"lat"}), {});
    return scope.compile({name == "conformal" ? "tissot_a(P, lon, lat) = tissot_b(P, lon, lat)"
                                              : "abs(area_scale(P, lon, lat)) = 1"},
                         Type::condition);
}

Statement relation_statement(const Field& entry, ClaimKind kind, const Scope& outer) {
    const bool is_property = kind == ClaimKind::property;
    const Domain domain = read_domain(entry, outer, is_property);
    const Compile compile = [&](const Field& text, const Scope& scope) {
        const NodePtr condition = is_property
                                      ? property_condition(entry.at("property"), text, scope)
                                      : scope.compile(text.expression(), Type::condition);
        if (!is_made_of(*condition, kind)) {
            text.fail(kind == ClaimKind::bound ? "a bound compares with <, <=, > or >="
                                               : "a formula reads 'left = right'");
        }
        Variant variant{
            .text = is_property ? text.text + " is " + entry.at("property").text : text.text,
            .expression = Expression(condition),
            .domain = domain.variables};
        for (DomainVariable& variable : variant.domain) {
            variable.value = Expression(scope.compile({variable.name, text.location}));
        }
        return variant;
    };

    constexpr unsigned usual_points = 24;
    const Field* points = entry.find("points");
    Statement statement{.kind = kind,
                        .points = points != nullptr ? static_cast<unsigned>(
                                                          points->integer(1, limits::domain_points))
                                                    : usual_points};
    const std::string key(is_property ? "projection" : name_of(kind));
    const Preferred preferred =
        add_readings(statement, entry, key, entry.find(key), domain.scope, compile);
    if (const Field* corrected = entry.find("corrected")) {
        statement.corrected = compile(*corrected, preferred.scope);
    }
    return statement;
}

Statement optimum_statement(const Field& entry, const Scope& outer) {
    constexpr unsigned usual_starts = 4;
    const Field* starts = entry.find("starts");
    Statement statement{.kind = ClaimKind::optimum,
                        .starts = starts != nullptr
                                      ? static_cast<unsigned>(starts->integer(1, limits::starts))
                                      : usual_starts};
    const Preferred preferred =
        add_readings(statement, entry, "minimize", entry.find("minimize"), outer,
                     [](const Field& text, const Scope& scope) {
                         return Variant{.text = text.text,
                                        .expression = Expression(scope.compile(text.expression()))};
                     });

    const Field& over = entry.at("over");
    if (over.array().empty() || over.items.size() > limits::variables) {
        over.fail(fmt::format("'over' must name from 1 to {} coefficients", limits::variables));
    }
    const Field* bounds = entry.find("bounds");
    std::vector<std::string> names;
    for (const Field& name : over.items) {
        OptimumVariable variable{preferred.scope.compile({name.string(), name.location})};
        if (!variable.coefficient->printed || std::ranges::count(names, name.text) > 0 ||
            !statement.readings[0].expression.root()->depends_on(variable.coefficient.get())) {
            name.fail(
                in_quotes(name.text) +
                " must be listed once, stand under [coefficients], and be used by 'minimize'");
        }
        if (const Field* limits = bounds != nullptr ? bounds->find(name.text) : nullptr) {
            const auto [from, to] = read_limits(*limits);
            variable.lower = impl_value(Expression(preferred.scope.compile(from)));
            variable.upper = impl_value(Expression(preferred.scope.compile(to)));
            const double printed = Exact::from(*variable.coefficient->printed).to_double();
            if (printed < variable.lower || printed > variable.upper ||
                variable.lower == variable.upper) {
                limits->fail("the printed " + in_quotes(name.text) +
                             " lies outside its bounds; widen them");
            }
        }
        names.push_back(name.text);
        statement.over.push_back(variable);
    }
    if (bounds != nullptr) {
        bounds->allow_only(names);
    }
    return statement;
}

struct Shape {
    std::string key;
    ClaimKind kind;
    std::vector<std::string> own_keys;
};

ClaimKind read_kind(const Field& entry) {
    static const std::vector<Shape> shapes{
        {"formula", ClaimKind::formula, {"domain", "points", "corrected"}},
        {"bound", ClaimKind::bound, {"domain", "points", "corrected"}},
        {"property", ClaimKind::property, {"projection", "domain", "points"}},
        {"minimize", ClaimKind::optimum, {"over", "bounds", "starts", "printed_minimum"}},
        {"value", ClaimKind::number, {"significant", "unit", "causes", "uncertainty"}}};
    const std::vector<Field>& readings = list_in(entry, "readings");
    const auto shape = std::ranges::find_if(shapes, [&](const Shape& candidate) {
        return entry.find(candidate.key) != nullptr ||
               (!readings.empty() && readings[0].find(candidate.key) != nullptr);
    });

    std::vector<std::string> keys{"id",       "where", "printed", "expect",  "note",
                                  "headline", "cell",  "let",     "readings"};
    for (const Shape& candidate : shapes) {
        if (shape == shapes.end() || &candidate == &*shape) {
            keys.push_back(candidate.key);
            keys.insert(keys.end(), candidate.own_keys.begin(), candidate.own_keys.end());
        }
    }
    entry.allow_only(keys);
    if (shape == shapes.end()) {
        entry.fail(
            "this claim states nothing; add value, formula, bound, property, minimize or "
            "unchecked");
    }
    return shape->kind;
}

void read_number(const Field& entry, const Case& source, Claim& claim) {
    claim.number = read_printed(entry.at("printed"), source.decimal);
    if (const Field* figures = entry.find("significant")) {
        try {
            claim.number = with_significant_figures(
                claim.number, static_cast<int>(figures->integer(1, limits::digits)));
        } catch (const InputError& error) {
            throw error.at(figures->location);
        }
    }
    claim.statement = std::make_shared<const Statement>(
        number_statement(entry, entry.find("value"), source.scope, claim.number.unit));
}

std::string printed_coefficients(const Statement& statement) {
    std::vector<std::string> parts;
    parts.reserve(statement.over.size());
    for (const OptimumVariable& variable : statement.over) {
        parts.push_back(variable.coefficient->text + " = " + variable.coefficient->printed->text);
    }
    return fmt::format("{}", fmt::join(parts, ", "));
}

}  // namespace

Verdict read_verdict(const Field& field) {
    const auto* const found = std::ranges::find(verdict_names, field.string());
    if (found == verdict_names.end()) {
        field.fail(fmt::format("{} is not a verdict; write one of {}", in_quotes(field.text),
                               fmt::join(verdict_names, ", ")));
    }
    return static_cast<Verdict>(found - verdict_names.begin());
}

PrintedNumber read_printed(const Field& field, DecimalMark mark) {
    try {
        return parse_printed(field.string(), mark);
    } catch (const InputError& error) {
        throw error.at(field.location);
    }
}

Statement number_statement(const Field& entry, const Field* value, const Scope& scope,
                           PrintedNumber::Unit unit) {
    const Compile compile = [&](const Field& text, const Scope& own) {
        return Variant{.text = text.text,
                       .expression = Expression(in_unit(own.compile(text.expression()), unit))};
    };
    Statement statement;
    const Preferred preferred = add_readings(statement, entry, "value", value, scope, compile);
    for (const Field& cause : list_in(entry, "causes")) {
        cause.allow_only({"why", "let", "value"});
        const Field* own = cause.find("let") != nullptr ? cause.find("value") : &cause.at("value");
        statement.causes.push_back(
            compile(own != nullptr ? *own : *preferred.text, with_lets(cause, preferred.scope)));
        statement.causes.back().name = cause.at("why").string();
    }
    if (const Field* uncertainty = entry.find("uncertainty")) {
        statement.uncertainty = compile(*uncertainty, preferred.scope).expression;
    }
    return statement;
}

void read_claim(const Field& entry, std::size_t block, Case& source) {
    if (const Field* reason = entry.find("unchecked")) {
        entry.allow_only({"id", "where", "printed", "unchecked"});
        source.unchecked.push_back({entry.at("id").string(), entry.string_or("where"),
                                    entry.string_or("printed"), reason->string(), block});
        return;
    }

    const ClaimKind kind = read_kind(entry);
    Claim claim{.id = entry.at("id").string(),
                .where = entry.string_or("where"),
                .note = entry.string_or("note"),
                .unit = entry.string_or("unit"),
                .headline = entry.find("headline") != nullptr && entry.at("headline").boolean(),
                .location = entry.location,
                .block = block};
    if (const Field* expect = entry.find("expect")) {
        claim.expected = read_verdict(*expect);
    }
    for (const Field& label : list_in(entry, "cell")) {
        claim.cell.push_back(label.string());
    }
    if (!claim.cell.empty() && claim.cell.size() != 3) {
        entry.at("cell").fail("'cell' needs three labels: the table, the row and the column");
    }

    if (const Field* lets = entry.find("let")) {
        for (const Field& let : lets->table()) {
            claim.own_names.push_back(let.key);
        }
    }

    if (kind == ClaimKind::number) {
        read_number(entry, source, claim);
    } else {
        claim.statement = std::make_shared<const Statement>(
            kind == ClaimKind::optimum ? optimum_statement(entry, source.scope)
                                       : relation_statement(entry, kind, source.scope));
    }
    if (const Field* minimum = entry.find("printed_minimum")) {
        claim.number = read_printed(*minimum, source.decimal);
    }
    claim.printed = entry.string_or("printed", kind == ClaimKind::optimum
                                                   ? printed_coefficients(*claim.statement)
                                                   : claim.statement->readings[0].text);
    source.claims.push_back(std::move(claim));
}

}  // namespace cartaudit
