#include "evaluation/expression.hpp"

#include <algorithm>
#include <utility>

#include "evaluation/evaluator.hpp"

namespace cartaudit {

Expression::Expression(NodePtr root)
    : root_(std::move(root)), program_(std::make_shared<const Program>(std::vector{root_})) {}

std::vector<const Node*> Expression::coefficients() const {
    std::vector<const Node*> found;
    std::ranges::copy_if(root_->free, std::back_inserter(found),
                         [](const Node* variable) { return variable->printed.has_value(); });
    std::ranges::sort(found, {}, &Node::text);
    return found;
}

struct ImplEvaluator::State {
    explicit State(Expression compiled)
        : expression(std::move(compiled)), evaluator(expression.program(), double_run()) {}

    Expression expression;
    Evaluator<ImplSide> evaluator;
};

ImplEvaluator::ImplEvaluator(Expression expression, const Bindings& bindings)
    : state_(std::make_unique<State>(std::move(expression))) {
    state_->evaluator.set(bindings);
}

ImplEvaluator::~ImplEvaluator() = default;

void ImplEvaluator::set(const Node* variable, double value) {
    state_->evaluator.set(variable, value);
}

double ImplEvaluator::number() {
    return state_->evaluator.root().number;
}

impl::ProjectionPtr ImplEvaluator::projection() {
    return std::any_cast<impl::ProjectionPtr>(state_->evaluator.root().object->content);
}

double impl_value(const Expression& expression, const Bindings& bindings) {
    return ImplEvaluator(expression, bindings).number();
}

}  // namespace cartaudit
