// Reads the test files of PROJ's runner, gie.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "support/error.hpp"

namespace cartaudit {

/// One `expect` or `roundtrip`, with all that the commands before it have set.
struct GieTest {
    Location location;
    std::string operation;
    bool skipped = false;  ///< It follows `skip`, or needs a grid or a coordinate system.
    bool inverse = false;
    double tolerance = 0.5e-3;
    std::vector<std::string> input;
    std::vector<std::string> expected;  ///< Empty for `expect failure` and `roundtrip`.
    std::size_t round_trips = 0;
};

/// Throws InputError, at the line, for a file that is not well formed.
std::vector<GieTest> parse_gie(std::string_view text, const std::string& file);

}  // namespace cartaudit
