// Kavrayskiy VII: x = (3/2) λ sqrt(1/3 - (φ/π)²), y = φ.
#include "projections/even_parallels.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {

void kavrayskiy7(Registry& registry) {
    registry.add("kav7", [](Setup& /*unused*/) {
        // In degrees the constants are exact: 180²/3 = 10800.
        return EvenParallels(1.5L / 180, 1,
                             [](const auto& lat) { return sqrt(10800 - square(lat.degrees)); });
    });
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
