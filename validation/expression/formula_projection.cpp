#include "expression/formula_projection.hpp"

#include <algorithm>
#include <atomic>
#include <map>
#include <utility>

#include "evaluation/program.hpp"
#include "expression/derivative.hpp"
#include "expression/parity.hpp"
#include "functions/function.hpp"
#include "support/error.hpp"

namespace cartaudit {
namespace {

/// The constants that conditions in `formula` compare with `angle` or with abs(`angle`).
std::vector<NodePtr> seams_in(const NodePtr& formula, const NodePtr& angle,
                              const std::function<bool(const NodePtr&)>& is_constant) {
    std::vector<NodePtr> seams;
    for_each_node(formula, [&](const NodePtr& node) {
        if (node->op != Op::less && node->op != Op::less_equal) {
            return;
        }
        for (std::size_t side = 0; side < 2; ++side) {
            const NodePtr& tested = node->args[side];
            const NodePtr& limit = node->args[1 - side];
            const bool mirrored = is_call(*tested, "abs") && tested->args[0] == angle;
            if ((tested == angle || mirrored) && is_constant(limit)) {
                seams.push_back(limit);
                if (mirrored) {
                    seams.push_back(make_node(Op::negate, {limit}));
                }
            }
        }
    });
    return seams;
}

/// The equations in the conditions of `formula` that depend on the place, and on no loop.
std::vector<NodePtr> special_cases_in(const NodePtr& formula, const Node* lon, const Node* lat) {
    std::vector<NodePtr> equations;
    for_each_node(formula, [&](const NodePtr& node) {
        if ((node->op == Op::equal || node->op == Op::not_equal) &&
            (node->depends_on(lon) || node->depends_on(lat)) &&
            std::ranges::includes(formula->free, node->free)) {
            equations.push_back(make_node(Op::equal, node->args, Type::condition));
        }
    });
    return equations;
}

}  // namespace

NodePtr make_formula_projection(std::string name, const NodePtr& lon, const NodePtr& lat,
                                const NodePtr& x, const NodePtr& y) {
    static std::atomic<std::uint64_t> made = 0;
    FormulaProjection formula{.name = std::move(name), .serial = ++made, .lon = lon, .lat = lat};

    const NodePtr both = make_node(Op::add, {x, y});
    const auto is_constant = [&](const NodePtr& node) {
        return std::ranges::all_of(node->free, [&](const Node* variable) {
            return variable != lon.get() && variable != lat.get() && both->depends_on(variable);
        });
    };

    // Coefficients, and constants that take long to compute, are worked out once by the caller.
    Node projection{.op = Op::formula_projection, .type = Type::projection};
    const auto pass_in = [&](const NodePtr& node) {
        projection.args.push_back(node);
        return formula.inputs.emplace_back(make_variable(std::to_string(formula.inputs.size())));
    };
    const NodePtr inner = rewrite(both, [&](const NodePtr& node) -> NodePtr {
        const bool slow = node->costly || node->loops > 0;
        const bool passed = node != both && node->type == Type::number &&
                            (node->op == Op::variable || slow) && is_constant(node);
        return passed ? pass_in(node) : nullptr;
    });
    if (inner->costly) {
        throw InputError(
            "a projection's formula cannot hold a distortion measure that depends on "
            "lon or lat; move it to [let]");
    }
    const std::vector<NodePtr> lat_seams = seams_in(both, lat, is_constant);
    const std::vector<NodePtr> lon_seams = seams_in(both, lon, is_constant);
    std::ranges::for_each(lat_seams, pass_in);
    std::ranges::for_each(lon_seams, pass_in);
    formula.lat_seams = lat_seams.size();
    formula.lon_seams = lon_seams.size();

    std::vector<NodePtr>& roots = formula.roots = inner->args;
    for (const auto coordinate : {FormulaProjection::x, FormulaProjection::y}) {
        roots.push_back(derivative(roots[coordinate], lon));
        roots.push_back(derivative(roots[coordinate], lat));
    }
    try {
        const NodePtr x_lat_lat = derivative(roots[FormulaProjection::x_lat], lat);
        const NodePtr y_lat_lat = derivative(roots[FormulaProjection::y_lat], lat);
        roots.insert(roots.end(), {x_lat_lat, y_lat_lat});
    } catch (const InputError&) {
        // Only curvature needs them, and it says so when they are missing.
    }
    formula.symmetric =
        parity_of(x, lon.get()) == Parity::odd && parity_of(x, lat.get()) == Parity::even &&
        parity_of(y, lon.get()) == Parity::even && parity_of(y, lat.get()) == Parity::odd;
    std::vector<NodePtr> all_roots = special_cases_in(inner, lon.get(), lat.get());
    formula.special_cases = all_roots.size();
    all_roots.insert(all_roots.begin(), roots.begin(), roots.end());
    formula.program = std::make_shared<const Program>(all_roots);
    projection.formula = std::make_shared<const FormulaProjection>(std::move(formula));
    return make_node(std::move(projection));
}

}  // namespace cartaudit
