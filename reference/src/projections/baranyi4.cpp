// Baranyi's fourth projection, whose outline is made of two circles' arcs.
#include <utility>

#include "maps/builtin.hpp"
#include "numerics/roots.hpp"

namespace cartaudit::reference::projections {
namespace {

ProjectionPtr make_baranyi4(Arguments& arguments) {
    const Real K = arguments.positive("K", "2.115292");
    const Real M = arguments.positive("M", "38.4304449");
    const Real N = arguments.number("N", "4.5848");
    const Real seam("1.36258");
    const Function height = [c3 = Real("0.112579"), c4 = Real("-0.107505"),
                             c5 = Real("0.0273759")](const Dual& p) {
        return p * (1 + square(p) * (c3 + p * (c4 + p * c5)));
    };
    const auto parallel = [=, centre = Real("1.22172"), rate = Real("0.11679"),
                           divisor = Real("0.31255")](const Latitude& lat) {
        const Dual y = height(lat.phi);
        const Dual polar = M - square(N + y);
        const Dual w = lat.phi.value <= seam ? centre + sqrt(K - square(y))
                                             : (polar.value > 0 ? sqrt(polar) : Dual(Real(0)));
        return [y, rate, width = w / divisor](const Dual& lambda) {
            return Image{width * with_sign_of(lambda.value, log1p(rate * abs(lambda))), y};
        };
    };
    Formulas formulas{.parallel = parallel, .lon_seams = {0}, .lat_seams = {0, seam}};
    // The rounded constants can close the outline short of the pole.
    const Real top = sqrt(M) - N;
    if (top > height(seam).value && top < height(half_pi()).value) {
        formulas.lat_seams.push_back(solve(height, top, {seam, half_pi()}, half_pi()));
    }
    return from_formulas(std::move(formulas));
}

}  // namespace

std::vector<Entry> baranyi4() {
    return {{"baranyi4", make_baranyi4}};
}

}  // namespace cartaudit::reference::projections
