// Eckert III: x = C λ (1 + sqrt(1 - (2φ/π)²)), y = 2 C φ, where C = 2/sqrt(π (4 + π)).
#include <cmath>

#include "projections/even_parallels.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {

void eckert3(Registry& registry) {
    registry.add("eck3", [](Setup& /*unused*/) {
        const long double c = 2 / std::sqrt(long_pi * (4 + long_pi));
        return EvenParallels(c, 2 * c, [](const auto& lat) { return 1 + semicircle(lat); });
    });
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
