// The formula is in the header, because the Winkel tripel builds on it.
#include "projections/aitoff.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {

void aitoff(Registry& registry) {
    registry.add<Aitoff>("aitoff");
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
