// A result as bytes, to pass between two processes of one run. It is not a stored format.
#pragma once

#include <iosfwd>

#include "audit/result.hpp"

namespace cartaudit {

void write_bytes(const ClaimResult& result, std::ostream& out);

/// The result that was written, without its `source` and `claim`.
ClaimResult read_bytes(std::istream& in);

}  // namespace cartaudit
