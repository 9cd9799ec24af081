// Apian II, extended to the whole globe: x = λ sqrt(1 - (2φ/π)²), y = φ.
#include "projections/even_parallels.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {

void apian2(Registry& registry) {
    registry.add("apian2", [](Setup& /*unused*/) {
        return EvenParallels(1, 1, [](const auto& lat) { return semicircle(lat); });
    });
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
