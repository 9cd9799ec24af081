#include "numerics/rules.hpp"

#include <cmath>
#include <map>
#include <mutex>
#include <numbers>
#include <utility>

#include "numerics/elementary.hpp"
#include "numerics/sums.hpp"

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

/// The node `i`, counted from 1 downwards, of the rule of m + 1 nodes on [-1, 1].
Real lobatto_node(long m, std::size_t i) {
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
    return x;
}

Rule make_lobatto(std::size_t n, bool threaded) {
    const long m = static_cast<long>(n) - 1;
    const std::size_t half = (n + 1) / 2;
    const auto node = [m](std::size_t i) { return lobatto_node(m, i); };
    const std::vector<Real> x = tabulate(half, node, threaded);
    const auto weight = [&](std::size_t i) {
        return 1 / (square(legendre(m, x[i]).first) * (m * (m + 1)));
    };
    const std::vector<Real> weights = tabulate(half, weight, threaded);
    Rule rule(n);
    for (std::size_t i = 0; i < half; ++i) {
        rule[i] = {(1 - x[i]) / 2, weights[i]};
        rule[n - 1 - i] = {(1 + x[i]) / 2, weights[i]};
    }
    return rule;
}

}  // namespace

const Rule& lobatto(std::size_t n, bool threaded) {
    static std::mutex mutex;
    static std::map<std::pair<unsigned, std::size_t>, Rule> rules;
    const std::pair key{Precision::digits(), n};
    std::unique_lock lock(mutex);
    if (const auto known = rules.find(key); known != rules.end()) {
        return known->second;
    }
    // While it waits for the other threads, this one may be handed work that needs a rule.
    lock.unlock();
    Rule rule = make_lobatto(n, threaded);
    lock.lock();
    return rules.try_emplace(key, std::move(rule)).first->second;
}

// Takahasi and Mori's x = (1 + tanh(π/2 sinh t))/2.
Node tanh_sinh(const Real& t) {
    const Real growth = exp(t);
    const Real x = 1 / (1 + exp(half_pi() * (growth - 1 / growth)));
    return {x, half_pi() * (growth + 1 / growth) * x * (1 - x)};
}

}  // namespace cartaudit::reference
