// The formula is in the header, because Goode's projections and Eckert IV build on it.
#include "projections/mollweide.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {

void mollweide(Registry& registry) {
    registry.add<Mollweide>("moll");
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
