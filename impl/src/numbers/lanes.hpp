// A SIMD register of doubles. Every kernel is compiled once for each path, in the namespace that
// CARTAUDIT_PATH names, so that the linker cannot take one path's inline function for another's.
//
// Only correctly rounded operations are offered, and no lane depends on its neighbours. Every path
// therefore gives the same bits.
#pragma once

#include <cstddef>
#include <cstdint>

#ifdef __SSE2__
#include <emmintrin.h>
#endif
#ifdef __AVX2__
#include <immintrin.h>
#endif

namespace cartaudit::impl::CARTAUDIT_PATH {

#if defined(__AVX512F__)
inline constexpr std::size_t lane_count = 8;
#elif defined(__AVX2__)
inline constexpr std::size_t lane_count = 4;
#else
inline constexpr std::size_t lane_count = 2;
#endif

using Doubles [[gnu::vector_size(8 * lane_count)]] = double;
using Bits [[gnu::vector_size(8 * lane_count)]] = std::uint64_t;

inline constexpr double not_a_number = __builtin_nan("");
inline constexpr double infinity = __builtin_inf();
inline constexpr std::uint64_t sign_bit = std::uint64_t{1} << 63;

/// A truth value for each lane.
struct Mask {
    decltype(Doubles{} < Doubles{}) bits{};

    friend Mask operator&(Mask a, Mask b) { return {a.bits & b.bits}; }
    friend Mask operator|(Mask a, Mask b) { return {a.bits | b.bits}; }
    friend Mask operator!(Mask a) { return {~a.bits}; }
};

inline bool any(Mask mask) {
#if defined(__AVX512F__)
    return _mm512_movepi64_mask(reinterpret_cast<__m512i>(mask.bits)) != 0;
#elif defined(__AVX2__)
    return _mm256_movemask_pd(reinterpret_cast<__m256d>(mask.bits)) != 0;
#else
    return (mask.bits[0] | mask.bits[1]) != 0;
#endif
}

inline bool all(Mask mask) {
    return !any(!mask);
}

struct Lanes {
    Doubles raw{};

    Lanes() = default;
    Lanes(double x) : raw(x - Doubles{}) {}
    explicit Lanes(Doubles x) : raw(x) {}

    static Lanes from_bits(Bits bits) { return Lanes(reinterpret_cast<Doubles>(bits)); }
    [[nodiscard]] Bits bits() const { return reinterpret_cast<Bits>(raw); }
    double operator[](std::size_t lane) const { return raw[lane]; }

    friend Lanes operator-(Lanes a) { return Lanes(-a.raw); }
    friend Lanes operator+(Lanes a, Lanes b) { return Lanes(a.raw + b.raw); }
    friend Lanes operator-(Lanes a, Lanes b) { return Lanes(a.raw - b.raw); }
    friend Lanes operator*(Lanes a, Lanes b) { return Lanes(a.raw * b.raw); }
    friend Lanes operator/(Lanes a, Lanes b) { return Lanes(a.raw / b.raw); }
    friend Mask operator<(Lanes a, Lanes b) { return {a.raw < b.raw}; }
    friend Mask operator<=(Lanes a, Lanes b) { return {a.raw <= b.raw}; }
    friend Mask operator>(Lanes a, Lanes b) { return {a.raw > b.raw}; }
    friend Mask operator>=(Lanes a, Lanes b) { return {a.raw >= b.raw}; }
    friend Mask operator==(Lanes a, Lanes b) { return {a.raw == b.raw}; }
};

/// The plain value of a number: richer number types overload it.
inline Lanes value(Lanes x) {
    return x;
}

inline Lanes select(Mask mask, Lanes yes, Lanes no) {
    return Lanes(mask.bits < 0 ? yes.raw : no.raw);
}

inline Lanes abs(Lanes x) {
    return Lanes::from_bits(x.bits() & ~sign_bit);
}

/// 1 or -1, with the sign of x.
inline Lanes sign(Lanes x) {
    return Lanes::from_bits((x.bits() & sign_bit) | Lanes(1).bits());
}

/// A NaN in x stays.
inline Lanes at_most(Lanes x, Lanes limit) {
    return Lanes(limit.raw < x.raw ? limit.raw : x.raw);
}

inline Lanes at_least(Lanes x, Lanes limit) {
    return Lanes(limit.raw > x.raw ? limit.raw : x.raw);
}

inline Mask is_finite(Lanes x) {
    return abs(x) < infinity;
}

/// Adding this rounds to an integer, and leaves that integer in the sum's lowest bits.
inline constexpr double integer_shift = 0x1.8p52;

/// The nearest integer, for |x| < 2^51.
inline Lanes nearest(Lanes x) {
    return (x + integer_shift) - integer_shift;
}

inline Lanes sqrt(Lanes x) {
#if defined(__AVX512F__)
    return Lanes(_mm512_maskz_sqrt_pd(0xff, x.raw));
#elif defined(__AVX2__)
    return Lanes(_mm256_sqrt_pd(x.raw));
#elif defined(__SSE2__)
    return Lanes(_mm_sqrt_pd(x.raw));
#else
    return Lanes(Doubles{__builtin_sqrt(x[0]), __builtin_sqrt(x[1])});
#endif
}

/// a b + c, rounded once. The portable path pays a call for it, so it is kept for exact products.
inline Lanes fma(Lanes a, Lanes b, Lanes c) {
#if defined(__AVX512F__)
    return Lanes(_mm512_fmadd_pd(a.raw, b.raw, c.raw));
#elif defined(__AVX2__)
    return Lanes(_mm256_fmadd_pd(a.raw, b.raw, c.raw));
#else
    return Lanes(Doubles{__builtin_fma(a[0], b[0], c[0]), __builtin_fma(a[1], b[1], c[1])});
#endif
}

/// The register whose lane i is `of(i)`.
template <class Function>
Lanes gather(const Function& of) {
    Doubles result{};
#pragma GCC unroll 8
    for (std::size_t lane = 0; lane < lane_count; ++lane) {
        result[lane] = of(lane);
    }
    return Lanes(result);
}

template <class T>
T square(const T& x) {
    return x * x;
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
