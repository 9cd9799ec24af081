// From a [[claim]] or a [[table]] to claims.
#pragma once

#include <string>

#include "cases/case.hpp"
#include "cases/field.hpp"
#include "text/table.hpp"

namespace cartaudit {

/// Each adds to `source`, or throws InputError. Faults in single rows go to its errors.
void read_claim(const Field& entry, std::size_t block, Case& source);
void read_table_entry(const Field& entry, std::size_t block, Case& source,
                      const ReadOptions& options);

/// A number's statement: `value`, with the `let`, `readings`, `causes` and `uncertainty` of
/// `entry`.
Statement number_statement(const Field& entry, const Field* value, const Scope& scope,
                           PrintedNumber::Unit unit);

Verdict read_verdict(const Field& field);
PrintedNumber read_printed(const Field& field, DecimalMark mark);

}  // namespace cartaudit
