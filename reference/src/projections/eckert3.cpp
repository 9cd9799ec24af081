// Eckert III: x = 2 (1 + √(1 - (2φ/π)²)) λ/√(4π + π²), y = 4φ/√(4π + π²).
#include "maps/builtin.hpp"

namespace cartaudit::reference::projections {
namespace {

ProjectionPtr eck3(Arguments& /*arguments*/) {
    return from_formulas({.parallel = [root = sqrt(pi() * (4 + pi()))](const Latitude& lat) {
        const Dual t = lat.share_to_pole();
        return straight(2 * (1 + sqrt(t * (2 - t))) / root, 4 * lat.phi / root);
    }});
}

}  // namespace

std::vector<Entry> eckert3() {
    return {{"eck3", eck3}};
}

}  // namespace cartaudit::reference::projections
