// The built-in functions of the expression language. Each pairs the two sides under one name.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "expression/node.hpp"
#include "expression/syntax.hpp"

namespace cartaudit {

struct ImplSide;
struct ReferenceSide;
template <class Side>
class Call;

struct Function {
    struct Parameter {
        std::string name;
        std::vector<Type> types;
        std::optional<Syntax> fallback;
    };

    /// Such as "round(x, n = 0)". A parameter's name gives its type: see `parameter_types`.
    std::string signature;
    std::string summary;
    /// The derivative by each parameter, as an expression; empty where there is none.
    std::vector<std::string> partials;
    Type result = Type::number;
    bool variadic = false;  ///< The last parameter may be repeated.
    bool costly = false;    ///< An integral or a sum over a sample.
    /// The twins' file in `reference/` and `impl/`; empty for plain mathematics.
    std::string twin;

    void (*on_impl)(Call<ImplSide>&) = nullptr;
    void (*on_reference)(Call<ReferenceSide>&) = nullptr;

    // Read from the signature.
    std::string name;
    std::vector<Parameter> parameters;
};

/// A form that the compiler builds itself, such as `if` and `integral`.
struct Form {
    std::string_view name;
    std::string_view signature;
    std::string_view summary;
};

const std::vector<Function>& functions();
const std::vector<Form>& forms();
const Function* find_function(std::string_view name);
const Form* find_form(std::string_view name);

bool is_builtin(std::string_view name);
std::vector<std::string> builtin_names();

inline bool is_call(const Node& node, std::string_view name) {
    return node.function != nullptr && node.function->name == name;
}

}  // namespace cartaudit
