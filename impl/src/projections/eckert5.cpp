// Eckert V: x = C λ (1 + cos φ), y = 2 C φ, where C = 1/sqrt(2 + π).
#include <cmath>

#include "projections/even_parallels.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {

void eckert5(Registry& registry) {
    registry.add("eck5", [](Setup& /*unused*/) {
        const long double c = 1 / std::sqrt(2 + long_pi);
        return EvenParallels(c, 2 * c, [](const auto& lat) { return 1 + lat.sincos().cos; });
    });
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
