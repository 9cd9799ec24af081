// Figures of curves, and rankings of claims.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "audit/audit.hpp"
#include "evaluation/expression.hpp"
#include "report/figure_fields.hpp"

namespace cartaudit::drawing {

namespace {

constexpr long most_samples = 5000;
constexpr std::size_t most_curves = 24;
constexpr std::size_t most_ranks = 100;

/// A curve's x and y as functions of the figure's variable.
class Curve {
public:
    Curve(const Scope& scope, const NodePtr& variable, const Field* x, const Field& y)
        : variable_(variable),
          y_node_(scope.compile(y.expression())),
          x_(Expression(x != nullptr ? scope.compile(x->expression()) : variable)),
          y_(Expression(y_node_)) {}

    [[nodiscard]] bool costly() const { return y_node_->costly; }

    /// Throws NoValue.
    Json at(double value) {
        x_.set(variable_.get(), value);
        y_.set(variable_.get(), value);
        return Json::array({x_.number(), y_.number()});
    }

private:
    NodePtr variable_;
    NodePtr y_node_;
    ImplEvaluator x_;
    ImplEvaluator y_;
};

/// Null stands where the curve has no value.
Json sample_curve(Curve& curve, const Field& entry, double from, double to, long samples) {
    Json points = Json::array();
    std::string fault;
    for (long i = 0; i < samples; ++i) {
        try {
            const double share = static_cast<double>(i) / static_cast<double>(samples - 1);
            points.push_back(curve.at(std::lerp(from, to, share)));
        } catch (const NoValue& error) {
            points.push_back(nullptr);
            fault = error.what();
        }
    }
    if (std::ranges::all_of(points, &Json::is_null)) {
        entry.fail(fmt::format("this curve has no value between 'from' and 'to': {}", fault));
    }
    return points;
}

Json vertical_limits(const Scope& scope, const Field& range, bool logarithmic) {
    if (range.array().size() == 2) {
        const double low = number_of(scope, range.array()[0]);
        const double high = number_of(scope, range.array()[1]);
        if (low < high && (low > 0 || !logarithmic)) {
            return Json::array({low, high});
        }
    }
    range.fail("'y_range' takes two rising numbers, both above 0 on a logarithmic axis");
}

}  // namespace

Json curves_figure(const Scope& scope, const Field& table) {
    allow_figure_keys(table, {"curves", "variable", "from", "to", "x", "x_label", "y_label",
                              "points", "samples", "log_y", "equal_axes", "y_range"});
    const std::vector<Field>& entries = table.at("curves").array();
    if (entries.empty() || entries.size() > most_curves) {
        table.at("curves").fail(fmt::format("'curves' takes 1 to {} curves", most_curves));
    }
    const double from = number_of(scope, table.at("from"));
    const double to = number_of(scope, table.at("to"));
    if (from == to) {
        table.at("to").fail("'from' and 'to' are equal; give the variable a range");
    }
    const Field& name = table.at("variable");
    Scope varying = scope.overriding();
    const NodePtr variable = varying.declare(name.string(), name.location);
    const auto curve_of = [&](const Field& entry) {
        const Field* own_x = entry.find("x");
        return Curve(with_lets(varying, entry), variable,
                     own_x != nullptr ? own_x : table.find("x"), entry.at("y"));
    };

    Json figure{{"kind", "curves"},
                {"x_label", table.string_or("x_label", name.string())},
                {"y_label", table.string_or("y_label")},
                {"log_y", flag_of(table, "log_y")},
                {"equal_axes", flag_of(table, "equal_axes")},
                {"marks", Json::array()}};
    if (const Field* range = table.find("y_range")) {
        figure["y_range"] = vertical_limits(scope, *range, flag_of(table, "log_y"));
    }
    for (const Field& entry : entries) {
        entry.allow_only({"y", "x", "label", "let"});
        Curve curve = curve_of(entry);
        const Field* count = table.find("samples");
        const long usual = curve.costly() ? 25 : 241;
        const long samples = count != nullptr ? count->integer(2, most_samples) : usual;
        figure["curves"].push_back({{"label", entry.string_or("label")},
                                    {"points", sample_curve(curve, entry, from, to, samples)}});
    }
    const auto has_positive_y = [](const Json& curve) {
        return std::ranges::any_of(
            curve["points"], [](const Json& point) { return point.is_array() && point[1] > 0; });
    };
    if (flag_of(table, "log_y") && !std::ranges::all_of(figure["curves"], has_positive_y)) {
        table.at("log_y").fail("a curve is nowhere above 0; take its abs(), or leave out 'log_y'");
    }
    for (const Field& mark : items_of(table, "points")) {
        Json point;
        if (const Field* at = mark.find("at")) {
            mark.allow_only({"at", "curve", "label"});
            const Field* which = mark.find("curve");
            const long number = which != nullptr ? which->integer(1, std::ssize(entries)) : 1;
            point =
                curve_of(entries[static_cast<std::size_t>(number - 1)]).at(number_of(scope, *at));
        } else {
            mark.allow_only({"at", "x", "y", "label"});
            point = Json::array({number_of(scope, mark.at("x")), number_of(scope, mark.at("y"))});
        }
        figure["marks"].push_back({{"label", mark.string_or("label")}, {"point", point}});
    }
    return figure;
}

Json ranking_figure(const Case& source, const Field& table) {
    allow_figure_keys(table, {"ranking", "x_label", "labels"});
    std::vector<const Claim*> claims;
    for (const Field& glob : table.at("ranking").array()) {
        bool matched = false;
        for (const Claim& claim : source.claims) {
            if (claim.statement->kind == ClaimKind::number &&
                selects(source.id + "/" + glob.string(), source, claim.id)) {
                matched = true;
                if (claims.size() <= most_ranks && std::ranges::count(claims, &claim) == 0) {
                    claims.push_back(&claim);
                }
            }
        }
        if (!matched) {
            glob.fail(
                fmt::format("{} matches the id of no number in this case; '*' matches any text",
                            in_quotes(glob.string())));
        }
    }
    if (claims.empty() || claims.size() > most_ranks) {
        table.at("ranking").fail(fmt::format("a ranking takes 1 to {} claims", most_ranks));
    }

    const Field* labels = table.find("labels");
    std::vector<std::string> ids;
    Json rows = Json::array();
    for (const Claim* claim : claims) {
        const std::string& usual = claim->cell.size() > 1 ? claim->cell[1] : claim->id;
        ids.push_back(claim->id);
        rows.push_back({{"id", claim->id},
                        {"label", labels != nullptr ? labels->string_or(claim->id, usual) : usual},
                        {"printed", claim->number.value()}});
    }
    if (labels != nullptr) {
        labels->allow_only(ids);
    }
    return {
        {"kind", "ranking"}, {"x_label", table.string_or("x_label")}, {"rows", std::move(rows)}};
}

}  // namespace cartaudit::drawing
