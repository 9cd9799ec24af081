#include "evaluation/program.hpp"

#include <functional>
#include <utility>

#include "catalogue/proj_string.hpp"

namespace cartaudit {
namespace {

/// Whether two nodes do the same to their arguments.
bool same_operation(const Node& a, const Node& b) {
    return a.op == b.op && a.op != Op::variable && a.value == b.value && a.text == b.text &&
           a.function == b.function && a.formula == b.formula && a.parameters == b.parameters &&
           (!a.proj_string || a.proj_string->text == b.proj_string->text);
}

}  // namespace

Program::Program(std::vector<NodePtr> roots) : roots_(std::move(roots)) {
    std::unordered_map<const Node*, Slot> slots;
    std::unordered_multimap<std::uint64_t, Slot> by_hash;

    const auto place = [&](const Node& node, std::vector<Slot> args) {
        for (auto [twin, end] = by_hash.equal_range(node.hash); twin != end; ++twin) {
            const Step& step = steps_[twin->second];
            if (step.args == args && same_operation(*step.node, node)) {
                return twin->second;
            }
        }
        const auto slot = static_cast<Slot>(steps_.size());
        steps_.push_back({&node, std::move(args)});
        by_hash.emplace(node.hash, slot);
        if (node.op == Op::variable) {
            variables_.emplace(&node, slot);
        }
        for (const Node* variable : node.free) {
            steps_[variables_.at(variable)].dependents.push_back(slot);
        }
        return slot;
    };
    const std::function<Slot(const Node&)> visit = [&](const Node& node) {
        if (const auto known = slots.find(&node); known != slots.end()) {
            return known->second;
        }
        std::vector<Slot> args;
        args.reserve(node.args.size());
        for (const NodePtr& arg : node.args) {
            args.push_back(visit(*arg));
        }
        const Slot slot = place(node, std::move(args));
        return slots[&node] = slot;
    };
    for (const NodePtr& root : roots_) {
        root_slots_.push_back(visit(*root));
    }
}

std::optional<Program::Slot> Program::slot_of(const Node* variable) const {
    const auto found = variables_.find(variable);
    return found != variables_.end() ? std::optional(found->second) : std::nullopt;
}

}  // namespace cartaudit
