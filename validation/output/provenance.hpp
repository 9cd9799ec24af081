// What it takes to repeat an audit.
#pragma once

#include <set>
#include <string>

#include "audit/result.hpp"

namespace cartaudit {

/// The compiler and the libraries that values depend on, each with its version.
NamedValues library_versions();

/// The SHA-256 of a case's file, as `sha256sum` prints it; empty for a table from a pipe.
std::string checksum(const Case& source);

/// What computes a claim.
struct Computation {
    /// Paths such as "geodesy/latitudes", with no extension, in both `reference/` and `impl/`.
    std::set<std::string> twins;
    std::set<std::string> projections;  ///< The names of the catalogue's entries that it uses.
    /// It uses a formula projection, or only plain mathematics: one text run in two precisions.
    bool one_text = false;
};

Computation computation_of(const Statement& statement);

/// The twins of a catalogue's projection, with those of its parent if it has one.
std::set<std::string> twins_of(const ProjString& projection);

}  // namespace cartaudit
