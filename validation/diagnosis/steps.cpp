#include "diagnosis/steps.hpp"

#include <fmt/format.h>

#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "diagnosis/probe.hpp"
#include "expression/formula_projection.hpp"
#include "functions/function.hpp"

namespace cartaudit::diagnosis {
namespace {

class StepChanger {
public:
    explicit StepChanger(const StepChange& change) : change_(change) {}

    NodePtr visit(const NodePtr& node) {
        if (const auto known = done_.find(node.get()); known != done_.end()) {
            return known->second;
        }
        const bool is_closed = node->first_body() != 0 || is_slow_part(node);
        return done_[node.get()] = change_(*node, is_closed ? node : rebuilt(node));
    }

private:
    NodePtr rebuilt(const NodePtr& node) {
        std::vector<NodePtr> args;
        args.reserve(node->args.size());
        for (const NodePtr& arg : node->args) {
            args.push_back(visit(arg));
        }
        if (const auto& formula = node->formula) {
            const NodePtr x = visit(formula->roots[FormulaProjection::x]);
            const NodePtr y = visit(formula->roots[FormulaProjection::y]);
            if (x != formula->roots[FormulaProjection::x] ||
                y != formula->roots[FormulaProjection::y]) {
                NodePtr both = make_node(Op::add, {x, y});
                for (std::size_t i = 0; i < args.size(); ++i) {
                    both = substitute(both, formula->inputs[i].get(), args[i]);
                }
                return make_formula_projection(formula->name, formula->lon, formula->lat,
                                               both->args[0], both->args[1]);
            }
        }
        if (args == node->args) {
            return node;
        }
        auto changed = std::make_unique<Node>(*node);
        changed->args = std::move(args);
        return make_node(std::move(*changed));
    }

    const StepChange& change_;
    std::unordered_map<const Node*, NodePtr> done_;
};

/// 0 for what needs no brackets, and more as an operator binds more loosely.
int looseness(const Node& node) {
    switch (node.op) {
        case Op::add:
        case Op::subtract:
        case Op::negate:
            return 3;
        case Op::multiply:
        case Op::divide:
            return 2;
        case Op::power:
            return 1;
        default:
            return 0;
    }
}

std::string outline_to(const Node& node, int depth) {
    if (node.op == Op::literal) {
        const std::string divided =
            node.value.divisor == 1
                ? node.value.decimal
                : fmt::format("{:.6g}", Exact{node.value.decimal, node.value.divisor}.to_double());
        return is_pi(node)       ? "pi"
               : is_degree(node) ? "deg"
                                 : divided + (node.value.degrees ? "°" : "");
    }
    // The inputs of a typed projection are numbered, and have no name.
    if (node.op == Op::text || (node.op == Op::variable && node.text.front() > '9')) {
        return node.text;
    }
    if (node.formula) {
        return node.formula->name;
    }
    if (depth == 0 || (looseness(node) == 0 && node.function == nullptr)) {
        return "…";
    }
    std::vector<std::string> parts;
    for (const NodePtr& arg : node.args) {
        const std::string part = outline_to(*arg, depth - 1);
        const bool groups_left = parts.empty() && node.args.size() == 2 && node.op != Op::power;
        const bool bracketed = node.function == nullptr && part != "…" &&
                               looseness(*arg) >= looseness(node) + (groups_left ? 1 : 0);
        parts.push_back(bracketed ? "(" + part + ")" : part);
    }
    if (node.function != nullptr) {
        return is_call(node, "named_ellipsoid")
                   ? parts[0]
                   : fmt::format("{}({})", node.function->name, fmt::join(parts, ", "));
    }
    const std::string_view sign = node.op == Op::add        ? " + "
                                  : node.op == Op::subtract ? " - "
                                  : node.op == Op::multiply ? "*"
                                  : node.op == Op::divide   ? "/"
                                                            : "^";
    return node.op == Op::negate ? "-" + parts[0] : fmt::format("{}", fmt::join(parts, sign));
}

}  // namespace

NodePtr change_steps(const NodePtr& root, const StepChange& change) {
    return StepChanger(change).visit(root);
}

std::vector<NodePtr> steps_of(const NodePtr& root) {
    std::vector<NodePtr> steps;
    std::unordered_set<std::uint64_t> seen;
    change_steps(root, [&](const Node& step, const NodePtr& same) {
        if (seen.insert(step.hash).second) {
            steps.push_back(same);
        }
        return same;
    });
    return steps;
}

std::string outline(const Node& step) {
    constexpr std::size_t longest = 48;
    int depth = 4;
    while (depth > 1 && outline_to(step, depth).size() > longest) {
        --depth;
    }
    return outline_to(step, depth);
}

bool is_pi(const Node& node) {
    return node.op == Op::literal && node.value == Exact{"180", 1, true};
}

bool is_degree(const Node& node) {
    return node.op == Op::literal && node.value == Exact{"1", 1, true};
}

}  // namespace cartaudit::diagnosis
