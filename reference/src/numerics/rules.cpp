#include "numerics/rules.hpp"

#include <cmath>
#include <map>
#include <mutex>
#include <numbers>
#include <utility>

#include "numerics/elementary.hpp"

namespace cartaudit::reference {
namespace {

/// The Legendre polynomials of degrees m and m - 1, by Bonnet's recurrence.
template <class Number>
std::pair<Number, Number> legendre(long m, const Number& x) {
    Number p = x;
    Number before = 1;
    for (long k = 2; k <= m; ++k) {
        Number term = x * p;
        term *= 2 * k - 1;
        before *= 1 - k;
        before += term;
        before /= k;
        std::swap(p, before);
    }
    return {p, before};
}

/// Newton's step towards a root of (1 - x²) P'_m(x), whose derivative is -m (m + 1) P_m(x).
template <class Number>
Number step_to_node(long m, const Number& x) {
    const auto [p, before] = legendre(m, x);
    return (before - x * p) / (p * (m + 1));
}

Rule make_lobatto(std::size_t n) {
    const long m = static_cast<long>(n) - 1;
    Rule rule(n);
    for (std::size_t i = 0; 2 * i < n; ++i) {
        double start = std::cos(std::numbers::pi * static_cast<double>(i) / static_cast<double>(m));
        for (int round = 0; round < 8; ++round) {
            start += step_to_node(m, start);
        }
        // The second derivative vanishes at a node, so a step turns an error e into less than m⁴e³.
        Real x = start;
        const double loss = 4 * std::log2(static_cast<double>(m));
        for (double bits = 51; bits < static_cast<double>(working_bits()); bits = 3 * bits - loss) {
            x += step_to_node(m, x);
        }
        const Real weight = 1 / (square(legendre(m, x).first) * (m * (m + 1)));
        rule[i] = {(1 - x) / 2, weight};
        rule[n - 1 - i] = {(1 + x) / 2, weight};
    }
    return rule;
}

}  // namespace

const Rule& lobatto(std::size_t n) {
    static std::mutex mutex;
    static std::map<std::pair<unsigned, std::size_t>, Rule> rules;
    const std::scoped_lock lock(mutex);
    Rule& rule = rules[{Precision::digits(), n}];
    if (rule.empty()) {
        rule = make_lobatto(n);
    }
    return rule;
}

// Takahasi and Mori's x = (1 + tanh(π/2 sinh t))/2.
Node tanh_sinh(const Real& t) {
    const Real growth = exp(t);
    const Real x = 1 / (1 + exp(half_pi() * (growth - 1 / growth)));
    return {x, half_pi() * (growth + 1 / growth) * x * (1 - x)};
}

}  // namespace cartaudit::reference
