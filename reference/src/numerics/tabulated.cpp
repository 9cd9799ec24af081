#include "numerics/tabulated.hpp"

#include <cmath>
#include <cstddef>
#include <map>
#include <optional>
#include <utility>
#include <vector>

namespace cartaudit::reference {
namespace {

constexpr int step_bits = 8;
constexpr long steps = 1L << step_bits;

mpfr_ptr raw(Real& x) {
    return x.backend().data();
}

mpfr_srcptr raw(const Real& x) {
    return x.backend().data();
}

/// The series 1 + c[0] z + c[1] z² + ..., with the terms that show where |z| <= 2^-`bits`.
class PowerSeries {
public:
    /// `next(n, c)` is the coefficient of z^n, if c is that of z^(n - 1).
    PowerSeries(long bits, Real (*next)(long n, const Real& c)) {
        Real c = 1;
        for (long n = 1; mpfr_get_exp(raw(c = next(n, c))) - n * bits >= -working_bits(); ++n) {
            coefficients_.insert(coefficients_.begin(), c);
        }
    }

    /// Multiplies `factor` by the series. The leading term is added last, and is not rounded.
    void multiply(Real& factor, const Real& z) {
        mpfr_set_zero(raw(sum_), 1);
        for (const Real& c : coefficients_) {
            mpfr_add(raw(sum_), raw(sum_), raw(c), MPFR_RNDN);
            mpfr_mul(raw(sum_), raw(sum_), raw(z), MPFR_RNDN);
        }
        mpfr_mul(raw(sum_), raw(sum_), raw(factor), MPFR_RNDN);
        mpfr_add(raw(factor), raw(factor), raw(sum_), MPFR_RNDN);
    }

private:
    std::vector<Real> coefficients_;  ///< The highest first.
    Real sum_;
};

/// A function at the multiples of 1/256 within ±`reach`, each worked out when first wanted.
class FunctionTable {
public:
    using Function = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
    struct Entry {
        Real argument;
        Real value;
    };

    FunctionTable(Function f, long reach)
        : f_(f), middle_(reach * steps), entries_(static_cast<std::size_t>(2 * middle_ + 1)) {}

    const Entry& nearest(double x) {
        const long k = std::lround(x * steps);
        std::optional<Entry>& entry = entries_[static_cast<std::size_t>(middle_ + k)];
        if (!entry) {
            entry = {scaled(k, -step_bits), 0};
            f_(raw(entry->value), raw(entry->argument), MPFR_RNDN);
        }
        return *entry;
    }

private:
    Function f_;
    long middle_;
    std::vector<std::optional<Entry>> entries_;
};

constexpr long exp_reach = 3;

/// What one thread keeps for one precision.
struct Tables {
    FunctionTable log{mpfr_log, 2};
    FunctionTable exp{mpfr_exp, exp_reach};
    FunctionTable atan{mpfr_atan, 1};
    FunctionTable sin{mpfr_sin, 1};
    FunctionTable cos{mpfr_cos, 1};
    /// atanh(r)/r from r², and atan(r)/r from -r².
    PowerSeries odd_reciprocals{2 * step_bits + 2,
                                [](long n, const Real&) { return 1 / Real(2 * n + 1); }};
    /// sin(r)/r from r².
    PowerSeries sine{2 * step_bits + 2,
                     [](long n, const Real& c) { return c / (-2 * n * (2 * n + 1)); }};
    PowerSeries exponential{step_bits + 1, [](long n, const Real& c) { return c / n; }};
    Real one = 1;
    Real ln_2 = boost::multiprecision::log(Real(2));
    Real scratch;
};

/// Null if MPFR is to do the work: at a high precision, or for 0, an infinity or NaN.
Tables* tables_for(const Real& x) {
    const long bits = working_bits();
    if (bits > most_tabulated_bits || mpfr_regular_p(raw(x)) == 0) {
        return nullptr;
    }
    thread_local std::map<long, Tables> by_precision;
    return &by_precision[bits];
}

}  // namespace

// With x = 2^e m and c near m: ln x = e ln 2 + ln c + 2 atanh((m - c)/(m + c)).
Real ln(const Real& x) {
    Tables* tables = tables_for(x);
    if (tables == nullptr || mpfr_sgn(raw(x)) < 0) {
        // MPFR labours near 1, where two terms of the series are enough.
        const Real d = x - 1;
        return abs(d) < scaled(1, -working_bits() / 2) ? d - square(d) / 2 : log(x);
    }
    long e = 0;
    double rough = mpfr_get_d_2exp(&e, raw(x), MPFR_RNDN);
    if (rough < 0.7) {
        rough *= 2;
        --e;
    }
    const auto& [c, ln_c] = tables->log.nearest(rough);
    Real& scratch = tables->scratch;
    Real sum = scaled(x, -e);
    mpfr_add(raw(scratch), raw(sum), raw(c), MPFR_RNDN);
    mpfr_sub(raw(sum), raw(sum), raw(c), MPFR_RNDN);
    mpfr_div(raw(sum), raw(sum), raw(scratch), MPFR_RNDN);
    mpfr_sqr(raw(scratch), raw(sum), MPFR_RNDN);
    tables->odd_reciprocals.multiply(sum, scratch);
    mpfr_mul_2ui(raw(sum), raw(sum), 1, MPFR_RNDN);
    mpfr_add(raw(sum), raw(sum), raw(ln_c), MPFR_RNDN);
    if (e != 0) {
        mpfr_mul_si(raw(scratch), raw(tables->ln_2), e, MPFR_RNDN);
        mpfr_add(raw(sum), raw(sum), raw(scratch), MPFR_RNDN);
    }
    return sum;
}

// With c near x: atan x = atan c + atan((x - c)/(1 + xc)).
Real arctan(const Real& x) {
    Tables* tables = tables_for(x);
    if (tables == nullptr) {
        return atan(x);
    }
    if (mpfr_cmpabs(raw(x), raw(tables->one)) > 0) {
        return mpfr_sgn(raw(x)) * half_pi() - arctan(tables->one / x);
    }
    const auto& [c, atan_c] = tables->atan.nearest(to_double(x));
    Real& scratch = tables->scratch;
    Real sum = x - c;
    mpfr_mul(raw(scratch), raw(x), raw(c), MPFR_RNDN);
    mpfr_add(raw(scratch), raw(scratch), raw(tables->one), MPFR_RNDN);
    mpfr_div(raw(sum), raw(sum), raw(scratch), MPFR_RNDN);
    mpfr_sqr(raw(scratch), raw(sum), MPFR_RNDN);
    scratch.backend().negate();
    tables->odd_reciprocals.multiply(sum, scratch);
    return std::move(sum += atan_c);
}

// The sum of the angles c and r, where c is near the whole.
SinCos<Real> small_sin_cos(const Real& angle) {
    SinCos<Real> result;
    auto& [sine, cosine] = result;
    Tables* tables = tables_for(angle);
    if (tables == nullptr) {
        mpfr_sin_cos(raw(sine), raw(cosine), raw(angle), MPFR_RNDN);
        return result;
    }
    const double rough = to_double(angle);
    const auto& [c, sin_c] = tables->sin.nearest(rough);
    const Real& cos_c = tables->cos.nearest(rough).value;
    Real& cos_r = tables->scratch;
    Real sin_r = angle - c;
    mpfr_sqr(raw(cos_r), raw(sin_r), MPFR_RNDN);
    tables->sine.multiply(sin_r, cos_r);
    mpfr_sqr(raw(cos_r), raw(sin_r), MPFR_RNDN);
    mpfr_sub(raw(cos_r), raw(tables->one), raw(cos_r), MPFR_RNDN);
    mpfr_sqrt(raw(cos_r), raw(cos_r), MPFR_RNDN);
    mpfr_fmma(raw(sine), raw(sin_c), raw(cos_r), raw(cos_c), raw(sin_r), MPFR_RNDN);
    mpfr_fmms(raw(cosine), raw(cos_c), raw(cos_r), raw(sin_c), raw(sin_r), MPFR_RNDN);
    return result;
}

// exp(y) with y = exponent ln x. The rounding of y grows with it, so a large one is left to MPFR.
Real power(const Real& x, const Real& exponent) {
    Tables* tables = tables_for(x);
    if (tables == nullptr) {
        return pow(x, exponent);
    }
    Real y = ln(x);
    y *= exponent;
    const double rough = to_double(y);
    if (!(std::abs(rough) < exp_reach)) {
        return pow(x, exponent);
    }
    const auto& [c, exp_c] = tables->exp.nearest(rough);
    Real product = exp_c;
    tables->exponential.multiply(product, y -= c);
    return product;
}

}  // namespace cartaudit::reference
