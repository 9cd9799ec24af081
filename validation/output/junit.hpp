#pragma once

#include <iosfwd>

#include "audit/result.hpp"

namespace cartaudit {

/// JUnit XML: a suite for each source and a test for each claim. A pinned finding passes.
void write_junit(const AuditResult& result, std::ostream& out);

}  // namespace cartaudit
