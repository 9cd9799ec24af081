#pragma once

#include <iosfwd>
#include <string>
#include <vector>

#include "audit/result.hpp"

namespace cartaudit {

/// A line for each claim, the details of each finding and failure, and the totals.
void write_text(const AuditResult& result, std::ostream& out);

/// What was found of one claim, beyond its verdict, a sentence to a line.
std::vector<std::string> describe_finding(const ClaimResult& result);

}  // namespace cartaudit
