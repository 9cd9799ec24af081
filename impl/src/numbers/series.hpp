// Polynomials, and the Taylor series that the elementary functions are made of.
#pragma once

#include <array>
#include <cstddef>

namespace cartaudit::impl::CARTAUDIT_PATH {

/// c[0] + c[1] x + c[2] x² + ..., by Horner's rule.
template <class T, class Coefficient, std::size_t size>
[[gnu::always_inline]] inline T polynomial(const T& x, const std::array<Coefficient, size>& c) {
    T sum = x * c[size - 1];
#pragma GCC unroll 16
    for (std::size_t k = size - 2; k > 0; --k) {
        sum = (sum + c[k]) * x;
    }
    return sum + c[0];
}

/// The same sum for a long series of falling terms, as two chains that run side by side.
template <class T, std::size_t size>
[[gnu::always_inline]] inline T series(const T& x, const std::array<double, size>& c) {
    static_assert(size % 2 == 1);
    const T x2 = x * x;
    T even = x2 * c[size - 1];
    T odd(c[size - 2]);
#pragma GCC unroll 16
    for (std::size_t k = size - 3; k > 0; k -= 2) {
        even = (even + c[k]) * x2;
        odd = odd * x2 + c[k - 1];
    }
    return (even + odd * x) + c[0];
}

/// The coefficients sign^k/(first + stride k)!.
template <std::size_t size>
constexpr std::array<double, size> inverse_factorials(int first, int stride, int sign) {
    std::array<double, size> coefficients{};
    long double term = 1;
    int n = 1;
    for (int last = first; double& coefficient : coefficients) {
        for (; n <= last; ++n) {
            term /= n;
        }
        coefficient = static_cast<double>(term);
        term *= sign;
        last += stride;
    }
    return coefficients;
}

/// The coefficients sign^k/(3 + 2k).
template <std::size_t size>
constexpr std::array<double, size> inverse_odds(int sign) {
    std::array<double, size> coefficients{};
    double numerator = 1;
    for (int odd = 3; double& coefficient : coefficients) {
        coefficient = numerator / odd;
        numerator *= sign;
        odd += 2;
    }
    return coefficients;
}

/// (t - sin t)/t³, from t², for |t| <= 0.85.
template <class T>
[[gnu::always_inline]] inline T sine_remainder(const T& t2) {
    static constexpr auto coefficients = inverse_factorials<9>(3, 2, -1);
    return series(t2, coefficients);
}

/// (1 - cos t)/t², from t², for |t| <= 0.85.
template <class T>
[[gnu::always_inline]] inline T cosine_remainder(const T& t2) {
    static constexpr auto coefficients = inverse_factorials<9>(2, 2, -1);
    return series(t2, coefficients);
}

/// (t - atan t)/t³, from t², for |t| <= tan(π/8).
template <class T>
[[gnu::always_inline]] inline T arctangent_remainder(const T& t2) {
    static constexpr auto coefficients = inverse_odds<21>(-1);
    return series(t2, coefficients);
}

/// (atanh t - t)/t³, from t², for |t| <= 0.18.
template <class T>
[[gnu::always_inline]] inline T area_tangent_remainder(const T& t2) {
    static constexpr auto coefficients = inverse_odds<11>(1);
    return series(t2, coefficients);
}

/// (exp t - 1 - t)/t², for |t| <= ln(2)/2.
template <class T>
[[gnu::always_inline]] inline T exponential_remainder(const T& t) {
    static constexpr auto coefficients = inverse_factorials<13>(2, 1, 1);
    return series(t, coefficients);
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
