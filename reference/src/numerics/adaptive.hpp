// Adaptive quadrature, with the choices that the public `integrate` makes for its caller.
#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "cartaudit/reference/quadrature.hpp"
#include "numerics/panel.hpp"

namespace cartaudit::reference {

struct Goal {
    unsigned digits = 0;
    Real floor;                  ///< The digits count against this where the magnitude is less.
    std::size_t first_rule = 4;  ///< The nodes of the coarsest rule.

    /// The greatest gap between two rules that confirms the digits.
    [[nodiscard]] Real tolerance(const Real& magnitude) const;
};

struct Interval {
    Real from;
    Real to;  ///< Greater than `from`.
    End left = End::suspect;
    End right = End::suspect;
};

/// An integral, and the two rules that agreed on it.
struct Quadrature {
    Integral integral;
    Rule coarse;
    Rule fine;
    std::vector<Real> breaks;  ///< Where a jump or a kink was found.
};

Quadrature adapt(const std::function<Real(const Real&)>& f, const Interval& interval,
                 const Goal& goal, bool threaded = false);

}  // namespace cartaudit::reference
