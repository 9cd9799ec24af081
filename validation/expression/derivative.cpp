#include "expression/derivative.hpp"

#include <fmt/core.h>

#include <unordered_map>
#include <utility>

#include "expression/scope.hpp"
#include "functions/function.hpp"
#include "support/error.hpp"

namespace cartaudit {
namespace {

bool is_literal(const NodePtr& node, const char* decimal) {
    return node->op == Op::literal && node->value == Exact{decimal};
}

// Terms that are plainly zero are dropped, so that they are never evaluated where they are
// singular.
NodePtr plus(const NodePtr& a, const NodePtr& b) {
    if (is_literal(a, "0") || is_literal(b, "0")) {
        return is_literal(a, "0") ? b : a;
    }
    return make_node(Op::add, {a, b});
}

NodePtr negative(const NodePtr& a) {
    return is_literal(a, "0") ? a : make_node(Op::negate, {a});
}

NodePtr times(const NodePtr& a, const NodePtr& b) {
    if (is_literal(a, "0") || is_literal(b, "1")) {
        return a;
    }
    return is_literal(b, "0") || is_literal(a, "1") ? b : make_node(Op::multiply, {a, b});
}

NodePtr over(const NodePtr& a, const NodePtr& b) {
    return is_literal(a, "0") ? a : make_node(Op::divide, {a, b});
}

class Differentiator {
public:
    explicit Differentiator(NodePtr variable) : variable_(std::move(variable)) {}

    NodePtr of(const NodePtr& node) {
        if (!node->depends_on(variable_.get())) {
            return zero_;
        }
        if (const auto known = done_.find(node.get()); known != done_.end()) {
            return known->second;
        }
        const NodePtr result = apply_rule(node);
        return done_[node.get()] = result;
    }

private:
    NodePtr apply_rule(const NodePtr& node) {
        const std::vector<NodePtr>& a = node->args;
        switch (node->op) {
            case Op::variable:
                return one_;
            case Op::negate:
                return negative(of(a[0]));
            case Op::add:
                return plus(of(a[0]), of(a[1]));
            case Op::subtract:
                return plus(of(a[0]), negative(of(a[1])));
            case Op::multiply:
                return plus(times(of(a[0]), a[1]), times(a[0], of(a[1])));
            case Op::divide:
                return over(plus(of(a[0]), negative(times(node, of(a[1])))), a[1]);
            case Op::power:
                return of_power(node);
            case Op::choose:
                return make_node(Op::choose, {a[0], of(a[1]), of(a[2])});
            case Op::call:
                return of_call(*node);
            case Op::solve:  // Implicit differentiation: -F_x / F_t at the root.
                return substitute(negative(over(of(a[2]), a[3])), a[0].get(), node);
            case Op::sum:
                return make_node(Op::sum, {a[0], a[1], a[2], of(a[3])});
            case Op::integral:
                return of_integral(a);
            default:
                throw InputError("an extremum cannot be differentiated; use solve() on its slope");
        }
    }

    NodePtr of_power(const NodePtr& node) {
        const NodePtr& base = node->args[0];
        const NodePtr& exponent = node->args[1];
        const NodePtr lowered =
            make_node(Op::power, {base, make_node(Op::subtract, {exponent, one_})});
        // The condition keeps 0 × 0^-1 out of the second derivative of t^1 at 0.
        const NodePtr slope =
            make_node(Op::choose, {make_node(Op::equal, {exponent, zero_}, Type::condition), zero_,
                                   times(exponent, lowered)});
        return plus(times(slope, of(base)),
                    times(times(node, make_call("ln", {base})), of(exponent)));
    }

    /// Leibniz's rule.
    NodePtr of_integral(const std::vector<NodePtr>& a) {
        const auto at_limit = [&](const NodePtr& limit) {
            return times(substitute(a[3], a[0].get(), limit), of(limit));
        };
        const NodePtr inside = a[3]->depends_on(variable_.get())
                                   ? make_node(Op::integral, {a[0], a[1], a[2], of(a[3])})
                                   : zero_;
        return plus(inside, plus(at_limit(a[2]), negative(at_limit(a[1]))));
    }

    NodePtr of_call(const Node& node) {
        const Function& function = *node.function;
        Scope arguments;
        for (std::size_t i = 0; i < function.parameters.size(); ++i) {
            arguments.assign(function.parameters[i].name, node.args[i], {});
        }
        NodePtr total = zero_;
        for (std::size_t i = 0; i < node.args.size(); ++i) {
            if (!node.args[i]->depends_on(variable_.get())) {
                continue;
            }
            if (i >= function.partials.size() || function.partials[i].empty()) {
                throw InputError(fmt::format(
                    "{}() has no derivative by its argument {}, which depends on {}; write its "
                    "formula out",
                    function.name, i + 1, in_quotes(variable_->text)));
            }
            total = plus(total, times(arguments.compile({function.partials[i]}), of(node.args[i])));
        }
        return total;
    }

    NodePtr variable_;
    NodePtr zero_ = make_literal({"0"});
    NodePtr one_ = make_literal({"1"});
    std::unordered_map<const Node*, NodePtr> done_;
};

/// `root` with sign(0) = 1, which goes with the slope of abs at 0. The product rule then gives
/// sign(t)*f(abs(t)) its true slope there, and not 0.
NodePtr with_signs_from_the_right(const NodePtr& root, const Node* variable) {
    const NodePtr one = make_literal({"1"});
    std::unordered_map<const Node*, NodePtr> replaced;
    const auto look_up = [&](const NodePtr& node) -> NodePtr {
        const auto found = replaced.find(node.get());
        return found != replaced.end() ? found->second : nullptr;
    };
    for_each_node(root, [&](const NodePtr& node) {
        if (is_call(*node, "sign") && node->depends_on(variable)) {
            const NodePtr below = make_node(
                Op::less, {rewrite(node->args[0], look_up), make_literal({"0"})}, Type::condition);
            replaced[node.get()] = make_node(Op::choose, {below, negative(one), one});
        }
    });
    return replaced.empty() ? root : rewrite(root, look_up);
}

}  // namespace

NodePtr derivative(const NodePtr& root, const NodePtr& variable) {
    return Differentiator(variable).of(with_signs_from_the_right(root, variable.get()));
}

}  // namespace cartaudit
