// Eckert V: x = λ (1 + cos φ)/√(2 + π), y = 2φ/√(2 + π).
#include "maps/builtin.hpp"

namespace cartaudit::reference::projections {
namespace {

ProjectionPtr eck5(Arguments& /*arguments*/) {
    return from_formulas({.parallel = [root = sqrt(2 + pi())](const Latitude& lat) {
        return straight((1 + lat.cos) / root, 2 * lat.phi / root);
    }});
}

}  // namespace

std::vector<Entry> eckert5() {
    return {{"eck5", eck5}};
}

}  // namespace cartaudit::reference::projections
