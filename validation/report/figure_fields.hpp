// What the kinds of figure share in reading their keys.
#pragma once

#include <string>
#include <vector>

#include "cases/case.hpp"
#include "report/map.hpp"

namespace cartaudit::drawing {

/// `scope` with the definitions of the table's `let`, if it has one.
Scope with_lets(const Scope& scope, const Field& table);
double number_of(const Scope& scope, const Field& field);
bool flag_of(const Field& table, const std::string& key);
/// The elements of the array `key`; none if it is left out.
const std::vector<Field>& items_of(const Field& table, const std::string& key);
/// Refuses any key but `keys` and those that every figure takes.
void allow_figure_keys(const Field& table, std::vector<std::string> keys);

Json map_figure(const Scope& scope, const Field& table);
Json curves_figure(const Scope& scope, const Field& table);
Json ranking_figure(const Case& source, const Field& table);

}  // namespace cartaudit::drawing
