// A compiled expression, and its value on the double side.
#pragma once

#include <memory>
#include <span>
#include <stdexcept>
#include <vector>

#include "cartaudit/impl/projection.hpp"
#include "expression/node.hpp"

namespace cartaudit {

class Program;

/// An expression has no value at these inputs: a root of a negative number, a point with no image.
class NoValue : public std::domain_error {
public:
    using std::domain_error::domain_error;
};

/// A value for a variable. A variable that the expression does not use is passed over.
struct Binding {
    const Node* variable = nullptr;
    Exact value;
};
using Bindings = std::vector<Binding>;

/// Immutable, cheap to copy, and safe to share among threads.
class Expression {
public:
    Expression() = default;
    explicit Expression(NodePtr root);

    [[nodiscard]] const NodePtr& root() const { return root_; }
    [[nodiscard]] const Program& program() const { return *program_; }
    explicit operator bool() const { return root_ != nullptr; }

    /// The printed coefficients that it depends on, in the order of their names.
    [[nodiscard]] std::vector<const Node*> coefficients() const;

private:
    NodePtr root_;
    std::shared_ptr<const Program> program_;
};

/// Evaluates one expression again and again with `impl/`, computing anew only what a changed
/// variable touches. One thread at a time.
class ImplEvaluator {
public:
    explicit ImplEvaluator(Expression expression, const Bindings& bindings = {});
    ~ImplEvaluator();
    ImplEvaluator(const ImplEvaluator&) = delete;
    ImplEvaluator& operator=(const ImplEvaluator&) = delete;

    void set(const Node* variable, double value);

    /// A finite number. These throw NoValue, also where an integral does not converge, and
    /// InputError past a limit on work.
    double number();
    impl::ProjectionPtr projection();

private:
    struct State;
    std::unique_ptr<State> state_;
};

double impl_value(const Expression& expression, const Bindings& bindings = {});

}  // namespace cartaudit
