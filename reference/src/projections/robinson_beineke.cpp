// Robinson's projection by Beineke's formula:
//
//     x = (2.6666 - 0.3670 φ² - 0.150 φ⁴ + 0.0379 φ⁶) λ/π
//     y = 0.96047 φ - 0.00857 sgn(φ) |φ|^6.41
#include <array>

#include "maps/builtin.hpp"

namespace cartaudit::reference::projections {
namespace {

ProjectionPtr robin_beineke(Arguments& /*arguments*/) {
    const std::array A{Real("2.6666"), Real("-0.3670"), Real("-0.150"), Real("0.0379")};
    const std::array B{Real("0.96047"), Real("-0.00857")};
    const auto parallel = [A, B, exponent = Real("6.41")](const Latitude& lat) {
        const Dual phi2 = square(lat.phi);
        return straight((A[0] + phi2 * (A[1] + phi2 * (A[2] + phi2 * A[3]))) / pi(),
                        B[0] * lat.phi + B[1] * pow(lat.phi, exponent));
    };
    return from_formulas({.parallel = parallel, .lat_seams = {0}});
}

}  // namespace

std::vector<Entry> robinson_beineke() {
    return {{"robin_beineke", robin_beineke}};
}

}  // namespace cartaudit::reference::projections
