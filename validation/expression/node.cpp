#include "expression/node.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "catalogue/proj_string.hpp"
#include "expression/formula_projection.hpp"
#include "functions/function.hpp"
#include "support/error.hpp"
#include "support/hash.hpp"
#include "support/limits.hpp"

namespace cartaudit {
namespace {

std::uint64_t own_hash(const Node& node) {
    std::uint64_t hash = mix(static_cast<std::uint64_t>(node.op), node.text);
    if (node.op == Op::literal) {
        hash = mix(mix(hash, node.value.decimal),
                   node.value.divisor * 2 + (node.value.degrees ? 1 : 0));
    } else if (node.function != nullptr) {
        hash = mix(hash, node.function->name);
    } else if (node.proj_string) {
        hash = mix(hash, node.proj_string->text);
    } else if (node.formula) {
        hash = mix(hash, node.formula->name);
    }
    return hash;
}

void check_limits(const Node& node) {
    if (node.depth > limits::operations_in_a_chain) {
        throw InputError(
            fmt::format("more than {} operations depend on one another in a chain; "
                        "shorten the expression, or use sum()",
                        limits::operations_in_a_chain));
    }
    if (node.loops > limits::nested_loops) {
        throw InputError(
            fmt::format("integrals, sums, roots and searches nest more than {} deep; "
                        "work one of them out",
                        limits::nested_loops));
    }
}

}  // namespace

bool Node::depends_on(const Node* variable) const {
    return std::ranges::binary_search(free, variable);
}

std::size_t Node::first_body() const {
    switch (op) {
        case Op::solve:
            return 2;
        case Op::integral:
        case Op::sum:
        case Op::argmin:
            return 3;
        default:
            return 0;
    }
}

NodePtr make_node(Node node) {
    const std::size_t first_body = node.first_body();
    const Node* bound = first_body != 0 ? node.args[0].get() : nullptr;
    node.free.clear();
    node.hash = own_hash(node);
    node.depth = 1;
    node.loops = 0;
    node.costly = node.function != nullptr && node.function->costly;
    for (std::size_t i = bound != nullptr ? 1 : 0; i < node.args.size(); ++i) {
        const Node& arg = *node.args[i];
        const bool is_body = bound != nullptr && i >= first_body;
        std::ranges::copy_if(arg.free, std::back_inserter(node.free),
                             [&](const Node* variable) { return !is_body || variable != bound; });
        node.hash = mix(node.hash, arg.hash);
        node.depth = std::max(node.depth, arg.depth + 1);
        node.loops = std::max(node.loops, arg.loops);
        node.costly = node.costly || arg.costly;
    }
    if (bound != nullptr) {
        // An inner loop is repeated only if it depends on this one's variable.
        unsigned repeated = 0;
        for_each_node(node.args.back(), [&](const NodePtr& inner) {
            if (inner->depends_on(bound)) {
                repeated = std::max(repeated, inner->first_body() != 0 ? inner->loops : 0);
                if (node.op == Op::integral && inner->function != nullptr &&
                    inner->function->costly) {
                    throw InputError(
                        "an integral of a distortion measure is past the limit on "
                        "work; use sum() over a few values");
                }
            }
        });
        node.loops = std::max(node.loops, repeated + 1);
    }
    std::ranges::sort(node.free);
    node.free.erase(std::unique(node.free.begin(), node.free.end()), node.free.end());
    check_limits(node);

    auto made = std::make_shared<Node>(std::move(node));
    if (made->op == Op::variable) {
        made->free = {made.get()};
    }
    return made;
}

NodePtr make_node(Op op, std::vector<NodePtr> args, Type type) {
    return make_node({.op = op, .type = type, .args = std::move(args)});
}

NodePtr make_literal(Exact value) {
    return make_node({.op = Op::literal, .value = std::move(value)});
}

NodePtr make_text(std::string text) {
    return make_node({.op = Op::text, .type = Type::text, .text = std::move(text)});
}

NodePtr make_variable(std::string name, std::optional<PrintedNumber> printed) {
    return make_node({.op = Op::variable, .text = std::move(name), .printed = std::move(printed)});
}

NodePtr make_call(std::string_view name, std::vector<NodePtr> args) {
    const Function* function = find_function(name);
    return make_node(
        {.op = Op::call, .type = function->result, .args = std::move(args), .function = function});
}

NodePtr rewrite(const NodePtr& root, const std::function<NodePtr(const NodePtr&)>& replacement) {
    std::unordered_map<const Node*, NodePtr> done;
    const std::function<NodePtr(const NodePtr&)> visit = [&](const NodePtr& node) {
        if (const auto known = done.find(node.get()); known != done.end()) {
            return known->second;
        }
        NodePtr result = replacement(node);
        if (!result) {
            std::vector<NodePtr> args;
            std::ranges::transform(node->args, std::back_inserter(args), visit);
            result = node;
            if (args != node->args) {
                auto changed = std::make_unique<Node>(*node);
                changed->args = std::move(args);
                result = make_node(std::move(*changed));
            }
        }
        return done[node.get()] = result;
    };
    return visit(root);
}

NodePtr substitute(const NodePtr& root, const Node* variable, const NodePtr& value) {
    return rewrite(root, [&](const NodePtr& node) -> NodePtr {
        if (!node->depends_on(variable)) {
            return node;
        }
        return node.get() == variable ? value : nullptr;
    });
}

void for_each_node(const NodePtr& root, const std::function<void(const NodePtr&)>& visitor) {
    std::unordered_set<const Node*> seen;
    const std::function<void(const NodePtr&)> visit = [&](const NodePtr& node) {
        if (!seen.insert(node.get()).second) {
            return;
        }
        for (const NodePtr& arg : node->args) {
            visit(arg);
        }
        if (node->formula) {
            visit(node->formula->roots[FormulaProjection::x]);
            visit(node->formula->roots[FormulaProjection::y]);
        }
        visitor(node);
    };
    visit(root);
}

std::string_view describe(Type type) {
    constexpr std::array<std::string_view, 9> names{
        "a number", "a condition", "text",   "an ellipsoid",     "a projection",
        "a zone",   "a region",    "a grid", "a sample of pairs"};
    return names.at(static_cast<std::size_t>(type));
}

}  // namespace cartaudit
