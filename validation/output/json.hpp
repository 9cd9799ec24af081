// The results as JSON. schema/audit.schema.json describes it.
#pragma once

#include <iosfwd>
#include <nlohmann/json.hpp>
#include <string>

#include "audit/result.hpp"

namespace cartaudit {

nlohmann::ordered_json to_json(const AuditResult& result);

/// The same document, written claim by claim, one to a line.
void write_json(const AuditResult& result, std::ostream& out);

/// `value` on one line. Bytes that are not UTF-8, as in a file's name, become U+FFFD.
std::string json_text(const nlohmann::ordered_json& value);

}  // namespace cartaudit
