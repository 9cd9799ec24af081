// How far the rounding of printed coefficients can move a value.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "evaluation/ball.hpp"
#include "evaluation/expression.hpp"
#include "optimize/search.hpp"

namespace cartaudit {

struct Extreme {
    std::vector<double> place;
    double value = 0;
};

struct Extremes {
    Extreme least;
    Extreme greatest;
};

enum class Seek : std::uint8_t { both, greatest_about_a_minimum };

/// The extremes found of `f` on the cube [-1, 1]^size. Where `f` is nearly linear they are two
/// corners. Where it is not, as at an optimum, the corners and the inside are searched.
/// None if `f` has no value at the centre.
std::optional<Extremes> extremes_on_cube(const Objective& f, std::size_t size, Seek seek);

/// The range of an expression as each coefficient runs over its rounding interval.
class RoundingRange {
public:
    /// Searches with `impl/`, unless the intervals are too narrow for a double. `truth` is the
    /// value at the printed coefficients. None if it has no coefficients, or no value in double.
    static std::optional<RoundingRange> of(const Expression& expression, const Bindings& bindings,
                                           const Ball& truth, unsigned digits);

    /// How far below and above `truth` the search found the value to go.
    [[nodiscard]] double below() const { return extremes_.least.value; }
    [[nodiscard]] double above() const { return extremes_.greatest.value; }

    /// Whether the range meets [low, high], as the reference confirms at the end that matters.
    [[nodiscard]] bool reaches(const Rational& low, const Rational& high) const;

private:
    [[nodiscard]] Bindings bindings_at(std::span<const double> place) const;

    Expression expression_;
    std::vector<const Node*> coefficients_;
    Bindings bindings_;
    Rational truth_;
    unsigned digits_ = 0;
    Extremes extremes_;
};

}  // namespace cartaudit
