#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "project/point_line.hpp"

namespace cartaudit {

struct PlainPoint {
    std::array<double, 2> coordinates{};
    std::string_view rest;
};

/// The quick way for the common line: ASCII that starts with two plain decimals. Where it gives a
/// point, `read_point_line` gives the same one.
std::optional<PlainPoint> read_plain_point(std::string_view line, const PointFormat& format);

}  // namespace cartaudit
