#include "expression/parity.hpp"

#include <algorithm>
#include <set>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "functions/function.hpp"

namespace cartaudit {
namespace {

class ParityProof {
public:
    /// `flipped` change sign together.
    explicit ParityProof(std::vector<const Node*> flipped) : flipped_(std::move(flipped)) {}

    Parity of(const NodePtr& node) {
        if (std::ranges::none_of(
                flipped_, [&](const Node* variable) { return node->depends_on(variable); })) {
            return Parity::even;
        }
        if (!known_.contains(node.get())) {
            known_.emplace(node.get(), derive(*node));
        }
        return known_.at(node.get());
    }

private:
    Parity derive(const Node& node) {
        if (node.op == Op::variable) {
            return Parity::odd;
        }
        if (node.op == Op::solve) {
            return of_root(node);
        }
        std::vector<Parity> args;
        std::ranges::transform(node.args, std::back_inserter(args),
                               [&](const NodePtr& arg) { return of(arg); });
        if (std::ranges::count(args, Parity::unknown) > 0) {
            return Parity::unknown;
        }
        if (std::ranges::count(args, Parity::odd) == 0) {
            return Parity::even;
        }
        switch (node.op) {
            case Op::negate:
                return Parity::odd;
            case Op::add:
            case Op::subtract:
                return args[0] == args[1] ? Parity::odd : Parity::unknown;
            case Op::multiply:
            case Op::divide:
                return args[0] == args[1] ? Parity::even : Parity::odd;
            case Op::power:
                return of_whole_power(*node.args[1]);
            case Op::choose:
                return args[1] == args[2] ? Parity::odd : Parity::unknown;
            case Op::call:
                return of_call(node.function->name);
            default:
                return Parity::unknown;
        }
    }

    static Parity of_whole_power(const Node& exponent) {
        const Exact& value = exponent.value;
        if (exponent.op != Op::literal || value != Exact{value.decimal} ||
            value.decimal.find_first_not_of("0123456789") != std::string::npos) {
            return Parity::unknown;
        }
        return (value.decimal.back() - '0') % 2 == 0 ? Parity::even : Parity::odd;
    }

    /// Of a function with an odd argument.
    static Parity of_call(const std::string& name) {
        static const std::set<std::string> even{"abs", "cos", "cosh", "hav", "hypot", "sec"};
        static const std::set<std::string> odd{"asin", "asinh", "atan",    "atanh",   "cbrt",
                                               "cot",  "csc",   "degrees", "radians", "sign",
                                               "sin",  "sinh",  "tan",     "tanh"};
        if (even.contains(name)) {
            return Parity::even;
        }
        return odd.contains(name) ? Parity::odd : Parity::unknown;
    }

    /// The root follows its start, if the equation is unchanged when it does.
    Parity of_root(const Node& solve) {
        const Parity start = of(solve.args[1]);
        std::vector<const Node*> flipped = flipped_;
        if (start == Parity::odd) {
            flipped.push_back(solve.args[0].get());
        }
        return ParityProof(flipped).of(solve.args[2]) == Parity::unknown ? Parity::unknown : start;
    }

    std::vector<const Node*> flipped_;
    std::unordered_map<const Node*, Parity> known_;
};

}  // namespace

Parity parity_of(const NodePtr& root, const Node* variable) {
    return ParityProof({variable}).of(root);
}

}  // namespace cartaudit
