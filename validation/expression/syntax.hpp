// An expression as it was typed, before its names mean anything.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "expression/exact.hpp"

namespace cartaudit {

struct Syntax {
    enum class Kind : std::uint8_t { number, text, name, call, negate, power, chain };

    Kind kind = Kind::number;
    std::string text;  ///< A text's content, a name, or a called function's name.
    Exact value;
    std::vector<Syntax> args;
    /// In a chain, operators of one precedence, each between two of `args`.
    std::vector<std::string> operators;

    [[nodiscard]] bool is_equation() const {
        return operators.size() == 1 && operators.front() == "=";
    }
};

/// Throws InputError, with no location.
Syntax parse_expression(std::string_view text);

}  // namespace cartaudit
