// The value that a typed formula approaches at a place where it has none of its own.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>

namespace cartaudit {

/// Whether two arrays differ by at most `share` of the greatest entry of the first.
template <class Values, class Number>
bool nearly_equal(const Values& a, const Values& b, const Number& share) {
    using std::abs;
    Number size = 0;
    Number gap = 0;
    for (std::size_t i = 0; i < a.size(); ++i) {
        size = std::max<Number>(size, abs(a[i]));
        gap = std::max<Number>(gap, abs(a[i] - b[i]));
    }
    return gap <= share * size;
}

/// The limit of `at`, which gives an optional array, as its argument falls to 0; or none, if the
/// values do not settle. Extrapolating from `step` and twice that leaves an error of step², and a
/// formula that cancels loses as much, so the fourth root of the rounding is the best step. The
/// limit has half the working digits.
template <class Number, class At>
auto one_sided_limit(const At& at, const Number& step) -> decltype(at(step)) {
    auto near = at(step);
    auto middle = at(2 * step);
    const auto far = at(4 * step);
    if (!near || !middle || !far) {
        return std::nullopt;
    }
    for (std::size_t i = 0; i < near->size(); ++i) {
        (*near)[i] = 2 * (*near)[i] - (*middle)[i];
        (*middle)[i] = 2 * (*middle)[i] - (*far)[i];
    }
    return nearly_equal(*near, *middle, Number(1e-5)) ? near : std::nullopt;
}

}  // namespace cartaudit
