#pragma once

#include <iosfwd>

#include "audit/result.hpp"

namespace cartaudit {

/// A row for each claim. No cell can be taken for a formula by a spreadsheet.
void write_csv(const AuditResult& result, std::ostream& out);

}  // namespace cartaudit
