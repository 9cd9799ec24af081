#include "numerics/roots.hpp"

#include <algorithm>
#include <utility>

namespace cartaudit::reference {

Real solve(const Function& f, const Real& target, Bracket bracket, Real start) {
    auto [low, high] = std::move(bracket);
    Real x = std::move(start);
    x = is_finite(x) ? std::clamp(x, low, high) : (low + high) / 2;
    Real last_step = 2 * (high - low);
    Real step_before = last_step;
    for (long round = 0; round < 200 + 4 * working_bits(); ++round) {
        const Dual at_x = f(Dual::variable(x, Order::first));
        const Real excess = at_x.value - target;
        if (excess == 0) {
            return x;
        }
        (excess > 0 || (isnan(excess) && x > 0) ? high : low) = x;
        if (coincide(low, high, x / 8)) {
            return x;
        }
        const Real slope = or_zero(at_x.lat);
        Real next = x - excess / slope;
        const bool usable = is_finite(slope) && next >= low && next <= high;
        if (usable && coincide(next, x, x)) {
            return next;
        }
        if (!usable || 2 * abs(next - x) > step_before) {
            next = (low + high) / 2;
        }
        step_before = std::exchange(last_step, abs(next - x));
        x = std::move(next);
    }
    throw NotConverged("an equation's root was not found");
}

Dual solve(const Function& f, const Dual& target, Bracket bracket, Real start) {
    return implied_by(f, target, solve(f, target.value, std::move(bracket), std::move(start)));
}

Dual implied_by(const Function& f, const Dual& target, Real root) {
    if (target.is_constant()) {
        return root;
    }
    const Dual at_root =
        f(Dual::variable(root, target.second_order ? Order::second : Order::first));
    return chain(
        target, root, [&](const Real&) { return 1 / or_zero(at_root.lat); },
        [&](const Real&, const Real& slope) {
            return -or_zero(at_root.lat_lat) * slope * square(slope);
        });
}

}  // namespace cartaudit::reference
