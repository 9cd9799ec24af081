// Roots of equations in one unknown.
#pragma once

#include "numbers/jet.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {

/// Replaces t by `next(t)` until that changes it by no more than `tolerance`, relatively. A lane
/// that has settled stays, whatever its neighbours need, and one that never settles becomes NaN.
template <class Next>
[[gnu::always_inline]] inline Lanes iterate(Lanes t, double tolerance, const Next& next) {
    constexpr int patience = 80;
    Mask moving = is_finite(t);
    for (int pass = 0; pass < patience; ++pass) {
        const Lanes better = select(moving, next(t), t);
        moving = abs(better - t) > tolerance * abs(better);
        t = better;
        if (!any(moving)) {
            return t;
        }
    }
    return select(moving, not_a_number, t);
}

/// The t at which g(t) = target, with the derivatives of an inverse function. `at_root` holds g and
/// its derivatives there.
template <class T>
T inverse_function(const T& target, Lanes t, const Taylor& at_root) {
    const Lanes slope = 1 / at_root.first;
    return chain(target, t, slope, -at_root.second * slope * slope * slope);
}

/// The t near `start` at which g(t) = target, by Halley's method. `g` takes Lanes and returns its
/// value and two derivatives. Convergence is cubic, so a step of 2^-20 leaves nothing to mend.
template <class T, class Function>
T solve(const T& target, Lanes start, const Function& g) {
    const Lanes root = iterate(start, 0x1p-20, [&](Lanes t) {
        const Taylor at = g(t);
        const Lanes miss = at.value - value(target);
        const Lanes slope2 = square(at.first);
        // Far from the root the correction for curvature could turn the step round.
        const Lanes divisor = at_least(slope2 - 0.5 * miss * at.second, 0.5 * slope2);
        return select(miss == 0, t, t - miss * at.first / divisor);
    });
    if constexpr (is_jet<T>) {
        return inverse_function(target, root, g(root));
    } else {
        return root;
    }
}

/// The variable t, for a `g` that is differentiated automatically.
inline Taylor variable(Lanes t) {
    return {t, 1, 0};
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
