// The search for the slip behind a wrong number. docs/diagnosis.md gives the method.
#pragma once

#include "audit/result.hpp"

namespace cartaudit {

/// A slip is suggested only if so good a fit comes by luck no more often than this.
inline constexpr double greatest_chance = 0.05;

/// Fills in the suggestions of each `discrepant` or `explained` number, and changes nothing else.
/// It runs the reference, so only one thread may call it.
void diagnose(AuditResult& result);

}  // namespace cartaudit
