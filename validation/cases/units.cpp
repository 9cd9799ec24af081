#include "cases/units.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "functions/function.hpp"

namespace cartaudit {
namespace {

/// The factors of a product, above and below the line.
class Factors {
public:
    explicit Factors(const Node& product) { add(product, above); }

    enum Place : std::uint8_t { above, below };

    template <class Test>
    [[nodiscard]] bool any(Place place, Test test) const {
        return std::ranges::any_of(factors_.at(place), test);
    }

    /// Whether `deg`, or pi over 180, stands in `place`.
    [[nodiscard]] bool has_degree(Place place) const {
        return has(place, {"1", 1, true}) ||
               (has(place, {"180", 1, true}) && has(other(place), {"180"}));
    }

private:
    static Place other(Place place) { return place == above ? below : above; }

    [[nodiscard]] bool has(Place place, const Exact& value) const {
        return any(place, [&](const Node* node) {
            return node->op == Op::literal && node->value == value;
        });
    }

    void add(const Node& node, Place place) {
        // Shared nodes could make a product exponentially long.
        constexpr std::size_t most = 64;
        const bool is_product = node.op == Op::multiply || node.op == Op::divide;
        if ((is_product || node.op == Op::negate) &&
            factors_[above].size() + factors_[below].size() < most) {
            add(*node.args[0], place);
            if (is_product) {
                add(*node.args[1], node.op == Op::multiply ? place : other(place));
            }
        } else {
            factors_.at(place).push_back(&node);
        }
    }

    std::array<std::vector<const Node*>, 2> factors_;
};

}  // namespace

NodePtr in_unit(const NodePtr& value, PrintedNumber::Unit unit) {
    if (unit == PrintedNumber::Unit::percent) {
        return make_node(Op::multiply, {value, make_literal({"100"})});
    }
    if (unit == PrintedNumber::Unit::plain) {
        return value;
    }
    const Factors factors(*value);
    const bool converted =
        factors.has_degree(Factors::below) ||
        factors.any(Factors::above, [](const Node* node) { return is_call(*node, "degrees"); });
    return converted && !factors.has_degree(Factors::above) ? value : make_call("degrees", {value});
}

bool converts_to_radians(const NodePtr& expression, const Node* variable) {
    // The variable itself, or a sum such as lon - 10.
    const auto is_angle = [&](const Node* node) {
        const bool is_sum = node->op == Op::add || node->op == Op::subtract;
        return node == variable || (is_sum && node->depends_on(variable));
    };
    bool converts = false;
    for_each_node(expression, [&](const NodePtr& node) {
        if (converts || !node->depends_on(variable)) {
            return;
        }
        const bool is_radians = is_call(*node, "radians");
        const Factors factors(is_radians ? *node->args[0] : *node);
        converts = (is_radians || factors.has_degree(Factors::above)) &&
                   factors.any(Factors::above, is_angle);
    });
    return converts;
}

}  // namespace cartaudit
