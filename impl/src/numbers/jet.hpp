// Forward automatic differentiation: a value that carries two derivatives through a formula.
#pragma once

#include <type_traits>

#include "numbers/wide.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {

/// Of order 1, `first` and `second` are the partial derivatives by longitude and by latitude.
/// Of order 2, they are the first and second derivatives by one variable.
template <class T, int order>
struct Jet {
    T value;
    T first;
    T second;

    Jet() = default;
    explicit Jet(const T& constant) : value(constant) {}
    Jet(const T& x, const T& d1, const T& d2) : value(x), first(d1), second(d2) {}

    friend Jet operator-(const Jet& a) { return {-a.value, -a.first, -a.second}; }
    friend Jet operator+(const Jet& a, const T& b) { return {a.value + b, a.first, a.second}; }
    friend Jet operator+(const T& a, const Jet& b) { return b + a; }
    friend Jet operator-(const Jet& a, const T& b) { return a + -b; }
    friend Jet operator-(const T& a, const Jet& b) { return -b + a; }
    friend Jet operator-(const Jet& a, const Jet& b) { return a + -b; }
    friend Jet operator*(const T& a, const Jet& b) { return b * a; }
    friend Jet operator/(const T& a, const Jet& b) { return Jet(a) / b; }

    friend Jet operator+(const Jet& a, const Jet& b) {
        return {a.value + b.value, a.first + b.first, a.second + b.second};
    }

    friend Jet operator*(const Jet& a, const T& b) {
        return {a.value * b, a.first * b, a.second * b};
    }

    friend Jet operator/(const Jet& a, const T& b) {
        return {a.value / b, a.first / b, a.second / b};
    }

    friend Jet operator*(const Jet& a, const Jet& b) {
        Jet product{a.value * b.value, a.first * b.value + a.value * b.first,
                    a.second * b.value + a.value * b.second};
        if constexpr (order == 2) {
            product.second = product.second + 2 * a.first * b.first;
        }
        return product;
    }

    friend Jet operator/(const Jet& a, const Jet& b) {
        const T quotient = a.value / b.value;
        const T slope = (a.first - quotient * b.first) / b.value;
        T rest = a.second - quotient * b.second;
        if constexpr (order == 2) {
            rest = rest - 2 * slope * b.first;
        }
        return {quotient, slope, rest / b.value};
    }
};

using Gradient = Jet<Lanes, 1>;
using Taylor = Jet<Lanes, 2>;

template <class T>
inline constexpr bool is_jet = false;
template <class T, int order>
inline constexpr bool is_jet<Jet<T, order>> = true;

/// A number without its derivatives.
template <class T>
auto primal(const T& x) {
    if constexpr (is_jet<T>) {
        return x.value;
    } else {
        return x;
    }
}

template <class T>
using Primal = decltype(primal(T()));

template <class T, int order>
Lanes value(const Jet<T, order>& x) {
    return value(x.value);
}

template <class T, int order>
Jet<T, order> select(Mask mask, const Jet<T, order>& yes, const Jet<T, order>& no) {
    return {select(mask, yes.value, no.value), select(mask, yes.first, no.first),
            select(mask, yes.second, no.second)};
}

/// The chain rule: f(x), from f and its first two derivatives at the value of x.
template <class T>
T chain(const T& x, const Primal<T>& f, const Primal<T>& slope, const Primal<T>& bend) {
    if constexpr (!is_jet<T>) {
        return f;
    } else if constexpr (std::is_same_v<T, Jet<Primal<T>, 1>>) {
        return {f, slope * x.first, slope * x.second};
    } else {
        return {f, slope * x.first, slope * x.second + bend * x.first * x.first};
    }
}

template <class T, int order>
Jet<T, order> sqrt(const Jet<T, order>& x) {
    const T root = sqrt(x.value);
    const T slope = 0.5 / root;
    return chain(x, root, slope, -slope / (2 * x.value));
}

template <class T, int order>
Jet<Wide, order> widen(const Jet<T, order>& x) {
    return {x.value, x.first, x.second};
}

template <class T>
using Widened = decltype(widen(T()));

/// The way back from `widen`.
template <class T>
T narrow(const Widened<T>& x) {
    if constexpr (std::is_same_v<T, Widened<T>>) {
        return x;
    } else if constexpr (is_jet<T>) {
        return {x.value.head, x.first.head, x.second.head};
    } else {
        return x.head;
    }
}

/// A wide constant, to the precision of T.
template <class T>
Primal<T> constant(const Wide& x) {
    return narrow<Primal<T>>(x);
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
