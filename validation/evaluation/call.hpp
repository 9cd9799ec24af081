// What a built-in function is given: its arguments, in the units of one side.
#pragma once

#include <fmt/core.h>

#include <any>
#include <cmath>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <type_traits>
#include <utility>

#include "evaluation/expression.hpp"
#include "evaluation/sides.hpp"

namespace cartaudit {

/// A value that is not a number: a projection, an ellipsoid, a region or a text.
struct Object {
    std::string key;  ///< Equal keys mean equal objects, at one precision.
    std::any content;
};

template <class Side>
struct Value {
    typename Side::Number number{};  ///< A condition is 0 or 1.
    std::shared_ptr<const Object> object;
};

/// How an expression is run. A disturbed run moves each inexact result by a small random part of
/// itself; how far the final value moves shows what such errors add up to.
template <class Side>
struct Run {
    enum class Disturbance : std::uint8_t { none, working_precision, double_precision };

    Disturbance disturbance = Disturbance::none;
    typename Side::Number noise{};  ///< The relative size of a disturbance.
    std::uint64_t seed = 0;
    /// Two numbers this near, relatively, are taken to differ by rounding alone.
    typename Side::Number tolerance{};
    unsigned integral_digits = 0;

    /// Set when `tolerance` decided something, which a higher precision may decide otherwise.
    bool assumed_a_tie = false;

    /// -1, 0 or 1, as `a` is below, level with or above `b`.
    int compare(const typename Side::Number& a, const typename Side::Number& b) {
        using std::abs;
        if (a == b) {
            return 0;
        }
        if (abs(a - b) <= tolerance * abs(b)) {
            assumed_a_tie = true;
            return 0;
        }
        return a < b ? -1 : 1;
    }

    /// `value`, or 0 if only rounding has taken it below.
    typename Side::Number not_negative(const typename Side::Number& value) {
        if (value < 0 && -value <= tolerance) {
            assumed_a_tie = true;
            return 0;
        }
        return value;
    }

    /// An angle in degrees. One that is a whole number of quarter degrees but for rounding is made
    /// so, to keep a pole on the map and an edge on its own side.
    [[nodiscard]] typename Side::Number degrees(const typename Side::Number& radians) const {
        using std::abs, std::round;
        const typename Side::Number value = Side::to_degrees(radians);
        const typename Side::Number even = round(value * 4) / 4;
        return abs(value - even) <= tolerance * abs(even) ? even : value;
    }

    [[nodiscard]] typename Side::Number own_angle(const typename Side::Number& radians) const {
        return Side::is_reference ? Side::to_radians(degrees(radians)) : degrees(radians);
    }
};

template <class Side>
class Call {
public:
    using Number = typename Side::Number;
    using side = Side;

    Call(std::span<const Value<Side>* const> args, Run<Side>& run, Value<Side>& result,
         std::string key)
        : args_(args), run_(run), result_(result), key_(std::move(key)) {}

    [[nodiscard]] std::size_t size() const { return args_.size(); }
    [[nodiscard]] Run<Side>& run() const { return run_; }

    [[nodiscard]] const Number& operator[](std::size_t i) const { return args_[i]->number; }
    [[nodiscard]] Number angle(std::size_t i) const { return run_.own_angle((*this)[i]); }
    [[nodiscard]] Number latitude(std::size_t i) const {
        if (std::abs(degrees(i)) > 90) {
            throw NoValue(
                fmt::format("a latitude of {:.10g}° is beyond the pole; angles are in "
                            "radians, so write degrees as 45deg",
                            degrees(i)));
        }
        return angle(i);
    }
    [[nodiscard]] typename Side::GeoPoint point(std::size_t i) const {
        return {angle(i), latitude(i + 1)};
    }
    /// In double, for what both sides are given alike.
    [[nodiscard]] double degrees(std::size_t i) const {
        return Side::to_double(run_.degrees((*this)[i]));
    }
    [[nodiscard]] long whole(std::size_t i, long least, long most) const {
        const double value = Side::to_double((*this)[i]);
        const double nearest = std::round(value);
        if (!(std::abs(value - nearest) < 1e-9 && nearest >= static_cast<double>(least) &&
              nearest <= static_cast<double>(most))) {
            throw NoValue(
                fmt::format("{} is not a whole number from {} to {}", value, least, most));
        }
        return static_cast<long>(nearest);
    }

    /// The argument as a `T`, or null if it is something else.
    template <class T>
    [[nodiscard]] const T* find(std::size_t i) const {
        return args_[i]->object ? std::any_cast<T>(&args_[i]->object->content) : nullptr;
    }
    [[nodiscard]] const std::string& text(std::size_t i) const { return *find<std::string>(i); }
    [[nodiscard]] const typename Side::Ellipsoid& ellipsoid(std::size_t i) const {
        return *find<typename Side::Ellipsoid>(i);
    }
    [[nodiscard]] const auto& projection_ptr(std::size_t i) const {
        return *find<std::shared_ptr<const typename Side::Projection>>(i);
    }
    [[nodiscard]] const typename Side::Projection& projection(std::size_t i) const {
        return *projection_ptr(i);
    }
    [[nodiscard]] const std::string& key(std::size_t i) const { return args_[i]->object->key; }

    [[nodiscard]] static Number radians(const Number& own_angle) {
        return Side::from_own_angle(own_angle);
    }

    template <class T>
    void give(T result) {
        if constexpr (std::is_same_v<T, Number>) {
            result_.number = std::move(result);
        } else {
            result_.object = std::make_shared<const Object>(Object{key_, std::move(result)});
        }
    }

    /// The size of the terms whose difference the result is, where rounding acts on those.
    Number terms{};
    /// A relative error that no precision removes: the inputs are known only as doubles.
    double least_error = 0;

private:
    std::span<const Value<Side>* const> args_;
    Run<Side>& run_;
    Value<Side>& result_;
    std::string key_;
};

}  // namespace cartaudit
