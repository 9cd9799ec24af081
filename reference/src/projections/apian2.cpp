// Apian's second projection, extended to the whole globe: x = λ √(1 - 4φ²/π²), y = φ.
#include "maps/builtin.hpp"

namespace cartaudit::reference::projections {
namespace {

ProjectionPtr make_apian2(Arguments& /*arguments*/) {
    return from_formulas({.parallel = [](const Latitude& lat) {
        const Dual t = lat.share_to_pole();
        return straight(sqrt(t * (2 - t)), lat.phi);
    }});
}

}  // namespace

std::vector<Entry> apian2() {
    return {{"apian2", make_apian2}};
}

}  // namespace cartaudit::reference::projections
