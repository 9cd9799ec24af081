// The two ways of having no result: an empty optional for a point, and NaN in a batch.
#pragma once

#include <array>
#include <bit>
#include <cmath>
#include <cstddef>
#include <limits>
#include <optional>
#include <stdexcept>
#include <string>

namespace cartaudit::impl {

/// Every result is a struct of doubles.
template <class Result>
using Fields = std::array<double, sizeof(Result) / sizeof(double)>;

template <class Result>
Result no_result() {
    Fields<Result> fields{};
    fields.fill(std::numeric_limits<double>::quiet_NaN());
    return std::bit_cast<Result>(fields);
}

template <class Result>
std::optional<Result> if_finite(const Result& result) {
    for (const double field : std::bit_cast<Fields<Result>>(result)) {
        if (!std::isfinite(field)) {
            return std::nullopt;
        }
    }
    return result;
}

template <class Result>
Result or_nan(const std::optional<Result>& result) {
    return result ? *result : no_result<Result>();
}

inline void require_one_length(std::size_t points, std::size_t results) {
    if (points != results) {
        throw std::invalid_argument("a batch of " + std::to_string(points) +
                                    " points has room for " + std::to_string(results) + " results");
    }
}

}  // namespace cartaudit::impl
