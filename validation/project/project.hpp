// Projects a stream of points, as PROJ's `proj` does.
#pragma once

#include <string>

#include "catalogue/twins.hpp"
#include "support/error.hpp"
#include "text/printed_number.hpp"

namespace cartaudit {

struct ProjectOptions {
    std::string file;  ///< Empty, or "-", for standard input.
    std::string encoding;
    DecimalMark decimal = DecimalMark::unknown;
    bool inverse = false;
    bool factors = false;
    unsigned digits = 0;  ///< Those of the reference; 0 uses `impl`.
};

/// Writes the answers to standard output, and the faults of single lines to standard error.
/// Throws InputError for a fault that stops the reading.
ExitStatus project_stream(const Twins& twins, const ProjectOptions& options);

}  // namespace cartaudit
