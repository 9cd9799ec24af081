// What it takes to repeat an audit.
#pragma once

#include <string>

#include "audit/result.hpp"

namespace cartaudit {

/// The compiler and the libraries that values depend on, each with its version.
NamedValues library_versions();

/// The SHA-256 of a case's file, as `sha256sum` prints it.
std::string checksum(const Case& source);

}  // namespace cartaudit
