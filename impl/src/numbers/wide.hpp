// Double-double arithmetic (Dekker 1971), for the few sums that no rearrangement keeps from
// cancelling. A result is good to about 2^-104 of its operands.
#pragma once

#include <concepts>

#include "numbers/lanes.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {

/// The unevaluated sum head + tail.
struct Wide {
    Lanes head;
    Lanes tail;

    Wide() = default;
    Wide(double x) : head(x) {}
    Wide(Lanes x) : head(x) {}
    Wide(Lanes leading, Lanes trailing) : head(leading), tail(trailing) {}

    static Wide from(long double x) {
        const auto leading = static_cast<double>(x);
        return {leading, static_cast<double>(x - leading)};
    }

    /// a + b, exactly.
    static Wide sum(Lanes a, Lanes b) {
        const Lanes total = a + b;
        const Lanes from_b = total - a;
        return {total, (a - (total - from_b)) + (b - from_b)};
    }

    /// a + b, exactly, where |a| >= |b|.
    static Wide ordered_sum(Lanes a, Lanes b) {
        const Lanes total = a + b;
        return {total, b - (total - a)};
    }

    /// a b, exactly.
    static Wide product(Lanes a, Lanes b) {
        const Lanes rounded = a * b;
        return {rounded, fma(a, b, -rounded)};
    }

    friend Wide operator-(const Wide& a) { return {-a.head, -a.tail}; }
    friend Wide operator-(const Wide& a, const Wide& b) { return a + -b; }

    friend Wide operator+(const Wide& a, const Wide& b) {
        const Wide heads = sum(a.head, b.head);
        return ordered_sum(heads.head, heads.tail + (a.tail + b.tail));
    }

    friend Wide operator*(const Wide& a, const Wide& b) {
        const Wide heads = product(a.head, b.head);
        return ordered_sum(heads.head, heads.tail + (a.head * b.tail + a.tail * b.head));
    }

    friend Wide operator/(const Wide& a, const Wide& b) {
        const Lanes quotient = a.head / b.head;
        const Lanes rest = fma(-quotient, b.head, a.head) + (a.tail - quotient * b.tail);
        return ordered_sum(quotient, rest / b.head);
    }
};

inline Lanes value(const Wide& x) {
    return x.head;
}

/// A template, so that a choice between plain numbers is not widened.
template <std::same_as<Wide> W>
Wide select(Mask mask, const W& yes, const W& no) {
    return {select(mask, yes.head, no.head), select(mask, yes.tail, no.tail)};
}

inline Wide sqrt(const Wide& x) {
    const Lanes root = sqrt(x.head);
    const Lanes rest = fma(-root, root, x.head) + x.tail;
    return Wide::ordered_sum(root, select(root == 0, 0, rest / (root + root)));
}

inline Wide widen(Lanes x) {
    return x;
}

inline Wide widen(const Wide& x) {
    return x;
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
