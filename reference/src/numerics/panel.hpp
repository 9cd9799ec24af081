// One stretch of an integral, under ever finer rules.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

#include "numerics/rules.hpp"

namespace cartaudit::reference {

/// A function to integrate, with a limit on the work spent on it.
struct Integrand {
    std::function<Real(const Real&)> f;
    unsigned digits = 0;
    bool threaded = false;  ///< Whether `f` may be called on several threads.
    std::size_t calls_left = 0;
    std::size_t first_rule = 4;  ///< The nodes of the coarsest rule.

    /// The values at the nodes. Throws NotConverged when the calls run out.
    std::vector<Real> operator()(const Rule& rule);
    Real operator()(const Real& x);
};

/// The point at the share `t` of the way, kept off the ends by too little to show in `digits`.
Real point_between(const Real& from, const Real& to, const Real& t, unsigned digits);
/// The Gauss-Lobatto rule of `n` such points.
Rule lobatto_between(const Real& from, const Real& to, std::size_t n, unsigned digits,
                     bool threaded = false);

enum class End {
    smooth,    ///< A cut made at an arbitrary place.
    suspect,   ///< The function may be singular here.
    singular,  ///< It is, so it is approached no further than needed.
};

/// The estimate of an integral by one rule, checked against a coarser one.
///
/// Gauss-Lobatto rules come first: they sample the ends, so no jump can hide between an end and
/// the first node. The tanh-sinh rule takes over where an end is singular.
class Panel {
public:
    Panel(Integrand& f, Real start, Real finish, End at_start, End at_finish);
    /// A sliver around a jump or a kink, too thin to matter.
    static Panel sliver(const Real& start, const Real& finish, const Real& height, Real error);

    /// Moves to a finer rule of the same kind, unless that has no prospect of meeting `tolerance`.
    bool refine(Integrand& f, const Real& tolerance);
    /// Moves to the tanh-sinh rule, unless that was tried or no end can be singular.
    bool suspect_ends(Integrand& f);

    Real from;
    Real to;
    End left = End::smooth;
    End right = End::smooth;
    Real value;
    Real magnitude;
    Real error;
    Rule coarse;
    Rule fine;
    bool is_sliver = false;

private:
    Panel() = default;
    void apply_lobatto(Integrand& f, std::size_t n);
    void start_tanh_sinh(Integrand& f);
    void halve_step(Integrand& f);
    [[nodiscard]] Node tanh_sinh_node(long index) const;

    std::optional<Real> earlier_error_;
    std::size_t earlier_size_ = 0;
    // The tanh-sinh rule has nodes at t = first_ 2^-level_ ... last_ 2^-level_.
    long level_ = 0;
    long first_ = 0;
    long last_ = 0;
    Real tails_;
};

}  // namespace cartaudit::reference
