#include "report/figures.hpp"

#include <fmt/format.h>

#include <exception>

#include "evaluation/expression.hpp"
#include "report/figure_fields.hpp"

namespace cartaudit::drawing {

Scope with_lets(const Scope& scope, const Field& table) {
    Scope inner = scope.overriding();
    if (const Field* lets = table.find("let")) {
        for (const Field& let : lets->table()) {
            inner.define(let.key, let.expression());
        }
    }
    return inner;
}

double number_of(const Scope& scope, const Field& field) {
    try {
        return impl_value(Expression(scope.compile(field.expression())));
    } catch (const NoValue& error) {
        field.fail(fmt::format("{} has no value: {}", in_quotes(field.text), error.what()));
    }
}

bool flag_of(const Field& table, const std::string& key) {
    const Field* field = table.find(key);
    return field != nullptr && field->boolean();
}

const std::vector<Field>& items_of(const Field& table, const std::string& key) {
    static const std::vector<Field> none;
    const Field* field = table.find(key);
    return field != nullptr ? field->array() : none;
}

void allow_figure_keys(const Field& table, std::vector<std::string> keys) {
    keys.insert(keys.end(), {"id", "caption", "alt", "let"});
    table.allow_only(keys);
}

impl::ProjectionPtr projection_of(const Scope& scope, const SourceText& expression) {
    return ImplEvaluator(Expression(scope.compile(expression, Type::projection))).projection();
}

Json figure_data(const Case& source, const Field& table) {
    try {
        const Scope scope = with_lets(source.scope, table);
        Json figure;
        if (table.find("map") != nullptr || table.find("maps") != nullptr) {
            figure = map_figure(scope, table);
        } else if (table.find("curves") != nullptr) {
            figure = curves_figure(scope, table);
        } else if (table.find("ranking") != nullptr) {
            figure = ranking_figure(source, table);
        } else {
            table.fail("this figure shows nothing; give it 'map', 'maps', 'curves' or 'ranking'");
        }
        figure["place"] = table.location.text();
        figure["id"] = table.string_or("id");
        for (const char* key : {"caption", "alt"}) {
            const Field& text = table.at(key);
            if (text.string().find_first_not_of(" \t\r\n") == std::string::npos) {
                text.fail(fmt::format("'{}' is empty; say what the figure shows", key));
            }
            figure[key] = text.string();
        }
        return figure;
    } catch (const InputError& error) {
        throw error.at(table.location);
    } catch (const std::exception& error) {
        table.fail(fmt::format("this figure cannot be drawn: {}", error.what()));
    }
}

}  // namespace cartaudit::drawing
