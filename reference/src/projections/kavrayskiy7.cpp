// Kavrayskiy VII: x = (3λ/2π) √(π²/3 - φ²), y = φ.
#include "maps/builtin.hpp"

namespace cartaudit::reference::projections {
namespace {

ProjectionPtr kav7(Arguments& /*arguments*/) {
    return from_formulas({.parallel = [](const Latitude& lat) {
        return straight(3 / (2 * pi()) * sqrt(square(pi()) / 3 - square(lat.phi)), lat.phi);
    }});
}

}  // namespace

std::vector<Entry> kavrayskiy7() {
    return {{"kav7", kav7}};
}

}  // namespace cartaudit::reference::projections
