#include "cartaudit/impl/quadrature.hpp"

#include <algorithm>
#include <cmath>
#include <sstream>
#include <stdexcept>

#include "quadrature/adaptive.hpp"

namespace cartaudit::impl {

Integral integrate(const std::function<double(double)>& f, double from, double to) {
    if (!std::isfinite(to - from)) {
        throw std::domain_error("an integral needs finite limits");
    }
    if (from == to) {
        return {};
    }

    const BatchIntegrand batch = [&](std::span<const double> x, std::span<Sample> out) {
        for (std::size_t i = 0; i < x.size(); ++i) {
            out[i].value = f(x[i]);
            if (std::isfinite(out[i].value)) {
                continue;
            }
            std::ostringstream message;
            message << "the integrand has no finite value at " << x[i];
            throw std::domain_error(message.str());
        }
    };
    static const GaussRule rule(GaussRule::max_size);
    const Quadrature sum = refine(batch, std::min(from, to), std::max(from, to),
                                  {.rule = &rule, .tolerance = 1e-14, .max_panels = 1000});
    if (!std::isfinite(sum.value) || !(sum.error <= 1e-12 * sum.magnitude)) {
        throw NotConverged("the integral does not converge in double precision");
    }
    return {from < to ? sum.value : -sum.value, sum.magnitude};
}

}  // namespace cartaudit::impl
