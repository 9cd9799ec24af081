// The worst points that `cartaudit accuracy --search` has found, and points that once failed.
#pragma once

#include <array>

struct WorstCase {
    const char* projection;
    const char* quantity;
    double lon;
    double lat;
};

inline constexpr auto worst_cases = std::to_array<WorstCase>({
    {"+proj=aitoff", "inverse", -179.99999999530783, 89.99999965847508},
    {"+proj=igh", "forward", -24.409789583881633, 64.72819816508465},
    {"+proj=igh", "inverse", 1e-11, 1e-11},
    {"+proj=interrupted +parent=sinu", "inverse", 10, -90},
    {"+proj=interrupted +parent=moll +cy1=0.9375 +west_cy3=0.03125", "inverse", -170, 90},
});
