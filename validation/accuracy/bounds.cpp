#include "accuracy/bounds.hpp"

namespace cartaudit {

double ulp_bound(std::string_view /*subject*/, std::string_view quantity) {
    return quantity == "tissot" || quantity == "angle" ? 32 : 8;
}

}  // namespace cartaudit
