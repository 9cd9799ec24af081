#include "support/version.hpp"

namespace cartaudit {

std::string_view version() {
    return CARTAUDIT_VERSION;
}

}  // namespace cartaudit
