#pragma once

#include <filesystem>

#include "audit/result.hpp"

namespace cartaudit {

/// Writes the site and the Markdown report into `folder`, in place of an earlier report there.
///
/// Throws InputError, and leaves `folder` as it was, if it cannot be written or Python is missing.
/// A bad figure does not stop the rest: the report is written, and then the error is thrown, with
/// one line for each such figure.
void write_report(const AuditResult& result, const std::filesystem::path& folder);

}  // namespace cartaudit
