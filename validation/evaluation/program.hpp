#pragma once

#include <cstdint>
#include <optional>
#include <unordered_map>
#include <vector>

#include "expression/node.hpp"

namespace cartaudit {

/// The nodes under some roots, numbered, with equal nodes merged.
class Program {
public:
    using Slot = std::uint32_t;

    struct Step {
        const Node* node = nullptr;
        std::vector<Slot> args;
        std::vector<Slot> dependents;  ///< For a variable, the steps that change with it.
    };

    explicit Program(std::vector<NodePtr> roots);

    [[nodiscard]] const std::vector<Step>& steps() const { return steps_; }
    [[nodiscard]] Slot root(std::size_t index) const { return root_slots_.at(index); }
    [[nodiscard]] std::optional<Slot> slot_of(const Node* variable) const;

private:
    std::vector<NodePtr> roots_;
    std::vector<Slot> root_slots_;
    std::vector<Step> steps_;
    std::unordered_map<const Node*, Slot> variables_;
};

}  // namespace cartaudit
