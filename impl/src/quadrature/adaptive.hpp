// Adaptive Gauss-Legendre quadrature of an integrand that is evaluated in batches.
#pragma once

#include <cstddef>
#include <functional>
#include <span>

#include "quadrature/gauss_rule.hpp"

namespace cartaudit::impl {

struct Sample {
    double value = 0;
    double noise = 0;  ///< How far `value` may be off. Nothing is refined below that.
};

/// The most points in one call of a BatchIntegrand: a panel's nodes and its two ends.
inline constexpr std::size_t max_batch = GaussRule::max_size + 2;

using BatchIntegrand = std::function<void(std::span<const double> x, std::span<Sample> out)>;

struct Refinement {
    const GaussRule* rule = nullptr;
    double tolerance = 0;  ///< Relative to the integral of |f|.
    std::size_t max_panels = 0;
    /// Trust a panel's Legendre coefficients to go on falling as they have. It saves a third of the
    /// nodes, and can overlook a kink that is weaker than about 1e-9 of the function.
    bool extrapolate = false;
    /// Ends at which a power or a logarithm is to be expected. Others are found, at a cost.
    bool singular_from = false;
    bool singular_to = false;
};

struct Quadrature {
    double value = 0;
    double magnitude = 0;
    double error = 0;
    double noise = 0;
};

/// The best estimate that `how` allows, for `from` < `to`. The caller judges its error.
Quadrature refine(const BatchIntegrand& f, double from, double to, const Refinement& how);

}  // namespace cartaudit::impl
