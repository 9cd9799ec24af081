#include "numerics/panel.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <string>
#include <utility>

#include "numerics/elementary.hpp"
#include "numerics/sums.hpp"

namespace cartaudit::reference {
namespace {

long bits_of(unsigned digits) {
    return 10 * static_cast<long>(digits) / 3;
}

/// ln x, for an x that may lie outside the range of double.
double rough_log(const Real& x) {
    long exponent = 0;
    const double mantissa = mpfr_get_d_2exp(&exponent, x.backend().data(), MPFR_RNDN);
    return std::log(mantissa) + static_cast<double>(exponent) * std::log(2.0);
}

}  // namespace

std::vector<Real> Integrand::operator()(const Rule& rule) {
    if (calls_left < rule.size()) {
        throw NotConverged("an integral did not settle to " + std::to_string(digits) + " digits");
    }
    calls_left -= rule.size();
    return tabulate(
        rule.size(), [&](std::size_t i) { return f(rule[i].x); }, threaded);
}

Real Integrand::operator()(const Real& x) {
    return (*this)(Rule{{x, 1}}).front();
}

Panel::Panel(Integrand& f, Real start, Real finish, End at_start, End at_finish)
    : from(std::move(start)), to(std::move(finish)), left(at_start), right(at_finish) {
    if (left != End::singular && right != End::singular) {
        apply_lobatto(f, f.first_rule);
        apply_lobatto(f, f.first_rule + 3);
        earlier_error_.reset();
    }
    if (fine.empty() || !is_finite(error)) {
        start_tanh_sinh(f);
    }
}

Panel Panel::sliver(const Real& start, const Real& finish, const Real& height, Real error) {
    Panel panel;
    panel.from = start;
    panel.to = finish;
    panel.value = (finish - start) * height;
    panel.magnitude = abs(panel.value);
    panel.error = std::move(error);
    panel.is_sliver = true;
    const Real width = finish - start;
    const Real middle = (start + finish) / 2;
    panel.coarse = {{middle, width}};
    panel.fine = {{start, width / 6}, {middle, 2 * width / 3}, {finish, width / 6}};
    return panel;
}

Real point_between(const Real& from, const Real& to, const Real& t, unsigned digits) {
    const Real width = to - from;
    if (t > 0 && t < 1) {  // NOLINT(misc-redundant-expression): it misreads Boost's operators.
        return from + width * t;
    }
    const Real& end = t > 0 ? to : from;
    const Real inset = std::min<Real>(
        std::max<Real>(scaled(width, -bits_of(digits + 4)), 16 * rounding_of(end)), width / 4);
    return t > 0 ? end - inset : end + inset;
}

Rule lobatto_between(const Real& from, const Real& to, std::size_t n, unsigned digits,
                     bool threaded) {
    Rule rule;
    for (const Node& node : lobatto(n, threaded)) {
        rule.push_back({point_between(from, to, node.x, digits), (to - from) * node.weight});
    }
    return rule;
}

void Panel::apply_lobatto(Integrand& f, std::size_t n) {
    earlier_size_ = coarse.size();
    coarse = std::exchange(fine, lobatto_between(from, to, n, f.digits, f.threaded));
    const std::vector<Real> values = f(fine);
    const Real before = std::exchange(value, 0);
    magnitude = 0;
    for (std::size_t i = 0; i < n; ++i) {
        const Real term = fine[i].weight * values[i];
        value += term;
        magnitude += abs(term);
    }
    earlier_error_ = std::exchange(error, abs(value - before));
}

Node Panel::tanh_sinh_node(long index) const {
    const Node unit = tanh_sinh(scaled(std::abs(index), -level_));
    const Real width = to - from;
    return {index < 0 ? from + width * unit.x : to - width * unit.x,
            scaled(width * unit.weight, -level_)};
}

void Panel::start_tanh_sinh(Integrand& f) {
    level_ = 2;
    first_ = last_ = 0;
    fine = {tanh_sinh_node(0)};
    value = fine[0].weight * f(fine[0].x);
    magnitude = abs(value);
    tails_ = 0;
    // Each side reaches out until its terms vanish, or its nodes merge with the end.
    const Real near = scaled(to - from, -bits_of(f.digits) / 2);
    for (const long side : {-1, 1}) {
        const Real& end = side < 0 ? from : to;
        long& index = side < 0 ? first_ : last_;
        Real term = value;
        while (std::abs(index) < 48) {
            Node node = tanh_sinh_node(index + side);
            if (coincide(node.x, end, 4 * end)) {
                node.x = end - side * 8 * rounding_of(end);
                term = 64 * rounding_of(end) * f(node.x);
                index += side;
                break;
            }
            index += side;
            term = node.weight * f(node.x);
            value += term;
            magnitude += abs(term);
            const bool close = abs(node.x - end) < near;
            fine.push_back(std::move(node));
            if (close && abs(term) <= scaled(magnitude, -bits_of(f.digits + 3))) {
                break;
            }
        }
        tails_ += abs(term);
    }
    halve_step(f);
    earlier_error_.reset();
}

void Panel::halve_step(Integrand& f) {
    ++level_;
    first_ *= 2;
    last_ *= 2;
    Rule added;
    for (long index = first_ + 1; index < last_; index += 2) {
        Node node = tanh_sinh_node(index);
        const Real& end = index < 0 ? from : to;
        if (!coincide(node.x, end, 4 * end)) {
            added.push_back(std::move(node));
        }
    }
    const std::vector<Real> values = f(added);
    coarse = fine;
    for (Node& node : fine) {
        node.weight /= 2;
    }
    const Real before = std::exchange(value, value / 2);
    magnitude /= 2;
    for (std::size_t i = 0; i < added.size(); ++i) {
        const Real term = added[i].weight * values[i];
        value += term;
        magnitude += abs(term);
        fine.push_back(added[i]);
    }
    earlier_error_ = std::exchange(error, abs(value - before) + tails_);
    if (!is_finite(error)) {
        throw std::domain_error("the integrand is not finite everywhere");
    }
}

bool Panel::refine(Integrand& f, const Real& tolerance) {
    if (level_ > 0) {
        if (tails_ > tolerance && 2 * tails_ > error) {
            throw NotConverged("an integral diverges at an end, or needs more working digits");
        }
        // While this rule suits the function, each halving about doubles the digits.
        if (earlier_error_ && 100 * error > *earlier_error_) {
            return false;
        }
        halve_step(f);
        return true;
    }
    // The error belongs to the coarser rule, and falls geometrically if the function is analytic.
    const auto size = static_cast<double>(fine.size());
    double wanted = size + 5;
    if (earlier_error_) {
        const double rate = (rough_log(*earlier_error_) - rough_log(error)) /
                            static_cast<double>(coarse.size() - earlier_size_);
        const double needed =
            static_cast<double>(coarse.size()) + (rough_log(error) - rough_log(tolerance)) / rate;
        // The tanh-sinh rule takes ten nodes or more for each digit.
        if (!(rate > 0.35) || !(needed < std::min(12 + 4.0 * f.digits, 600.0)) || size > 600) {
            return false;
        }
        wanted = std::max(needed + 1, 1.15 * size + 1);
    }
    // Two even rules would agree on a jump anywhere between their middle nodes.
    auto n = static_cast<std::size_t>(wanted);
    n += (n + fine.size() + 1) % 2;
    apply_lobatto(f, n);
    if (!is_finite(error)) {
        start_tanh_sinh(f);
    }
    return true;
}

bool Panel::suspect_ends(Integrand& f) {
    if (level_ > 0 || (left == End::smooth && right == End::smooth)) {
        return false;
    }
    start_tanh_sinh(f);
    return true;
}

}  // namespace cartaudit::reference
