// An expression with its names resolved: an immutable graph whose nodes are shared.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "expression/exact.hpp"

namespace cartaudit {

struct Function;
struct FormulaProjection;
struct ProjString;
struct Node;
using NodePtr = std::shared_ptr<const Node>;

enum class Type : std::uint8_t {
    number,
    condition,
    text,
    ellipsoid,
    projection,
    zone,
    region,
    grid,
    pairs,
};

enum class Op : std::uint8_t {
    literal,
    text,
    variable,
    negate,
    add,
    subtract,
    multiply,
    divide,
    power,
    less,
    less_equal,
    equal,
    not_equal,
    both,
    either,
    choose,  ///< condition, then, else
    call,
    builtin_projection,  ///< The arguments are the values of `parameters`.
    formula_projection,  ///< The arguments are the values of the formula's inputs.
    // These bind their first argument, a variable, in the bodies that follow the limits.
    solve,     ///< variable, start, residual, its derivative
    integral,  ///< variable, from, to, body
    sum,       ///< variable, from, to, body
    argmin,    ///< variable, from, to, body
};

struct Node {
    Op op = Op::literal;
    Type type = Type::number;
    std::vector<NodePtr> args;

    Exact value;       ///< A literal's value.
    std::string text;  ///< A text, or a variable's name.
    /// A variable that has this is a printed coefficient, and has its value unless bound to
    /// another.
    std::optional<PrintedNumber> printed;
    const Function* function = nullptr;
    std::shared_ptr<const ProjString> proj_string;
    std::vector<std::string> parameters;
    std::shared_ptr<const FormulaProjection> formula;

    // Derived by `make_node`.
    std::vector<const Node*> free;  ///< The variables that the value depends on.
    std::uint64_t hash = 0;         ///< Of the structure, the same on every machine.
    unsigned depth = 1;
    unsigned loops = 0;   ///< How deep integrals, sums and searches nest in it.
    bool costly = false;  ///< It holds a distortion integral or a sum over a sample.

    [[nodiscard]] bool depends_on(const Node* variable) const;
    /// The index of the first argument in which args[0] is bound, or 0 if it binds nothing.
    [[nodiscard]] std::size_t first_body() const;
};

/// Completes `node`. Throws InputError if it nests too deep.
NodePtr make_node(Node node);
NodePtr make_node(Op op, std::vector<NodePtr> args, Type type = Type::number);
NodePtr make_literal(Exact value);
NodePtr make_text(std::string text);
NodePtr make_variable(std::string name, std::optional<PrintedNumber> printed = std::nullopt);
/// A call of the built-in function `name`, on arguments of its types.
NodePtr make_call(std::string_view name, std::vector<NodePtr> args);

/// `root` with every node for which `replacement` gives one replaced; it gives null for the rest.
NodePtr rewrite(const NodePtr& root, const std::function<NodePtr(const NodePtr&)>& replacement);
NodePtr substitute(const NodePtr& root, const Node* variable, const NodePtr& value);

/// Calls `visitor` once for each node, arguments first, also inside formula projections.
void for_each_node(const NodePtr& root, const std::function<void(const NodePtr&)>& visitor);

/// "a number", "a projection" and so on.
std::string_view describe(Type type);

}  // namespace cartaudit
