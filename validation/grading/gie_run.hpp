// Runs gie tests on either side.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include "grading/gie_file.hpp"

namespace cartaudit {

struct GieFailure {
    Location location;
    std::string operation;
    std::string side;
    std::string reason;
};

struct GieTotals {
    std::size_t succeeded = 0;
    std::size_t skipped = 0;
    std::size_t failed = 0;  ///< A test fails once, on however many sides.
    std::vector<GieFailure> failures;
    std::map<std::string, std::size_t> skip_reasons;
};

/// `sides` holds "impl", "reference" or both. As in gie, the ellipsoid is GRS80 unless one is
/// named. Throws InputError for a coordinate that cannot be read.
void run_gie_test(const GieTest& test, const std::vector<std::string>& sides, GieTotals& totals);

}  // namespace cartaudit
