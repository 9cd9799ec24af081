#include "support/establish.hpp"

#include <fmt/core.h>
#include <tbb/parallel_for.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>
#include <numeric>
#include <utility>

namespace cartaudit {
namespace {

using reference::Real;

std::array<unsigned, 6> precision_ladder(unsigned digits) {
    return {digits + 10,      digits + 30,     digits + 80, digits + digits / 2 + 200,
            2 * digits + 400, 2 * digits + 600};
}

struct Rung {
    unsigned digits;  ///< Those asked for.
    unsigned precision;
    bool believes_absence;
    bool is_last;
};

/// ±0.digits × 10^exponent.
struct Rounded {
    std::string digits;  ///< With its sign.
    mpfr_exp_t exponent = 0;

    bool operator==(const Rounded&) const = default;
};

Rounded round_to_digits(const Real& value, unsigned digits, mpfr_rnd_t direction = MPFR_RNDN) {
    Rounded rounded;
    const std::unique_ptr<char, void (*)(char*)> text(
        mpfr_get_str(nullptr, &rounded.exponent, 10, digits, value.backend().data(), direction),
        mpfr_free_str);
    rounded.digits = text.get();
    return rounded;
}

std::string decimal_text(const Rounded& rounded) {
    const bool negative = rounded.digits.starts_with('-');
    std::string text = rounded.digits.substr(negative ? 1 : 0);
    const auto length = static_cast<mpfr_exp_t>(text.size());
    if (rounded.exponent > length || rounded.exponent < -6) {
        text = fmt::format("{}{}{}e{}", text[0], length > 1 ? "." : "", text.substr(1),
                           rounded.exponent - 1);
    } else if (rounded.exponent <= 0) {
        text.insert(0, "0." + std::string(static_cast<std::size_t>(-rounded.exponent), '0'));
    } else if (rounded.exponent < length) {
        text.insert(static_cast<std::size_t>(rounded.exponent), ".");
    }
    return negative ? "-" + text : text;
}

Established established_as(const Rounded& rounded, const Real& value) {
    const double nearest = mpfr_get_d(value.backend().data(), MPFR_RNDN);
    const Real remainder = std::isfinite(nearest) ? Real(value - nearest) : Real(0);
    return {decimal_text(rounded), nearest, mpfr_get_d(remainder.backend().data(), MPFR_RNDN)};
}

Real power_of_ten(long exponent) {
    return pow(Real(10), Real(exponent));
}

/// What the runs so far say of one value.
class Trail {
public:
    /// Takes one more run, and gives the value if that settles it.
    std::optional<Established> add(const Real& value, const Rung& rung) {
        std::optional<Established> result;
        if (precision_ != 0) {
            result = judge(value, rung);
        }
        last_.reset();  // Assignment would keep, or mix in, the older precision.
        last_.emplace(value);
        precision_ = rung.precision;
        return result;
    }

private:
    [[nodiscard]] std::optional<Established> judge(const Real& value, const Rung& rung) const {
        const Real before = reference::at_working_precision(*last_);
        if (value == 0 && before == 0) {
            return rung.believes_absence ? std::optional(Established{"0"}) : std::nullopt;
        }
        const Real gap = abs(value - before);
        const Rounded low = round_to_digits(value - 2 * gap, rung.digits);
        const Rounded high = round_to_digits(value + 2 * gap, rung.digits);
        // Two runs can both fall exactly on a tie that the true value only lies near.
        const Real blur = abs(value) * power_of_ten(2 - static_cast<long>(precision_));
        const Rounded lower = round_to_digits(value - blur, rung.digits);
        const Rounded higher = round_to_digits(value + blur, rung.digits);
        if (low == high && lower == higher) {
            return established_as(low, value);
        }
        if (!rung.is_last) {
            return std::nullopt;
        }
        if (gap <= abs(value) * power_of_ten(-static_cast<long>(rung.digits) - 100)) {
            const Rounded inner = round_to_digits(value, rung.digits, MPFR_RNDZ);
            const bool is_even = (inner.digits.back() - '0') % 2 == 0;
            return established_as(is_even ? inner : round_to_digits(value, rung.digits, MPFR_RNDA),
                                  value);
        }
        // A root of a rounding error shrinks more slowly than the error does.
        const long gained = static_cast<long>(rung.precision - precision_);
        const Real noise = before == 0 ? power_of_ten(-static_cast<long>(precision_) / 4)
                                       : Real(abs(before) * power_of_ten(-gained / 5));
        return abs(value) <= noise ? std::optional(Established{"0"}) : std::nullopt;
    }

    std::optional<Real> last_;
    unsigned precision_ = 0;
};

/// What the runs so far say of one item.
class ItemTrail {
public:
    /// Runs the item once more, and tells whether `item` is now final.
    bool run(const std::function<ReferenceValues()>& compute, const Rung& rung,
             EstablishedItem& item) {
        std::string cause = "its digits still change";
        try {
            if (add(compute(), rung, item.values)) {
                return true;
            }
        } catch (const reference::NotConverged& error) {
            cause = error.what();
            *this = {};
        }
        if (rung.is_last) {
            item.failure = fmt::format("{} digits were not established at a precision of {}: {}",
                                       rung.digits, rung.precision, cause);
        }
        return rung.is_last;
    }

private:
    bool add(const ReferenceValues& values, const Rung& rung, EstablishedValues& result) {
        const bool was_absent = std::exchange(absent_, !values);
        if (!values) {
            trails_.clear();
            return was_absent && rung.believes_absence;
        }
        trails_.resize(values->size());
        std::vector<Established> settled;
        for (std::size_t i = 0; i < values->size(); ++i) {
            if (mpfr_number_p((*values)[i].backend().data()) == 0) {
                throw reference::NotConverged("the value is not a finite number");
            }
            if (auto value = trails_[i].add((*values)[i], rung)) {
                settled.push_back(std::move(*value));
            }
        }
        if (settled.size() < values->size()) {
            return false;
        }
        result = std::move(settled);
        return true;
    }

    std::vector<Trail> trails_;
    bool absent_ = false;
};

}  // namespace

unsigned precision_cap(unsigned digits) {
    return precision_ladder(digits).back();
}

std::vector<EstablishedItem> establish_each(std::size_t count,
                                            const std::function<ItemComputation()>& prepare,
                                            unsigned digits) {
    std::vector<EstablishedItem> items(count);
    std::vector<ItemTrail> trails(count);
    std::vector<char> finished(count, 0);
    std::vector<std::size_t> pending(count);
    std::iota(pending.begin(), pending.end(), 0);

    const auto ladder = precision_ladder(digits);
    for (std::size_t step = 0; step < ladder.size() && !pending.empty(); ++step) {
        const Rung rung{digits, ladder[step], step + 2 >= ladder.size(), step + 1 == ladder.size()};
        const reference::Precision precision(rung.precision);
        ItemComputation compute;
        try {
            compute = prepare();
        } catch (const reference::NotConverged& error) {
            compute = [error](std::size_t) -> ReferenceValues { throw error; };
        }
        tbb::parallel_for(std::size_t{0}, pending.size(), [&](std::size_t k) {
            const std::size_t i = pending[k];
            finished[i] = trails[i].run([&] { return compute(i); }, rung, items[i]) ? 1 : 0;
        });
        std::erase_if(pending, [&](std::size_t i) { return finished[i] != 0; });
    }
    return items;
}

std::vector<EstablishedValues> establish_all(std::size_t count,
                                             const std::function<ItemComputation()>& prepare,
                                             unsigned digits) {
    std::vector<EstablishedValues> values;
    for (EstablishedItem& item : establish_each(count, prepare, digits)) {
        if (!item.failure.empty()) {
            throw reference::NotConverged(item.failure);
        }
        values.push_back(std::move(item.values));
    }
    return values;
}

EstablishedValues establish(const std::function<ReferenceValues()>& compute, unsigned digits) {
    const ItemComputation only = [&](std::size_t) { return compute(); };
    return establish_all(
               1, [&] { return only; }, digits)
        .front();
}

}  // namespace cartaudit
