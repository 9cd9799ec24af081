// Reads a case's [[figure]], and computes what it shows. docs/reports.md gives the keys.
#pragma once

#include <string>
#include <vector>

#include "cases/case.hpp"
#include "report/map.hpp"

namespace cartaudit::drawing {

/// Throws InputError, with the line at fault.
Json figure_data(const Case& source, const Field& table);

/// The projection that `expression` stands for.
impl::ProjectionPtr projection_of(const Scope& scope, const SourceText& expression);

}  // namespace cartaudit::drawing
